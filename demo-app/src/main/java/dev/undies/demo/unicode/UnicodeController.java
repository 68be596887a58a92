package dev.undies.demo.unicode;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class UnicodeController {
    @GetMapping("/unicode")
    String list(Model model) {
        model.addAttribute("codePoints", CodePoint.all());
        return "unicode";
    }
}
