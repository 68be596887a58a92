"""unlock.py FILE PROFILE PASSWORD...: has LibreOffice open the file with each password, given in hex, and prints cell A1."""
import os
import pathlib
import subprocess
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import IllegalArgumentException

file, profile, *passwords = sys.argv[1:]
pipe = f"pipe,name=undies{os.getpid()};urp;"
office = subprocess.Popen(
    ["soffice", f"-env:UserInstallation={pathlib.Path(profile).as_uri()}", "--headless", f"--accept={pipe}"])


def connect():
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(240):
        try:
            context = resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.5)
    office.kill()
    sys.exit("LibreOffice did not start")


desktop = connect()
try:
    for password in passwords:
        options = [PropertyValue(Name="Hidden", Value=True)]
        if password:
            options.append(PropertyValue(Name="Password", Value=bytes.fromhex(password).decode()))
        try:
            book = desktop.loadComponentFromURL(pathlib.Path(file).as_uri(), "_blank", 0, tuple(options))
        except IllegalArgumentException:
            book = None
        print("A1:", book.Sheets[0].getCellByPosition(0, 0).String if book else "locked")
        if book:
            book.close(True)
finally:
    desktop.terminate()
    office.wait(60)
