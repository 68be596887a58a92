/** Sources that are as long, slow or broken as you ask. */
@NullMarked
package dev.undies.demo.lab;

import org.jspecify.annotations.NullMarked;
