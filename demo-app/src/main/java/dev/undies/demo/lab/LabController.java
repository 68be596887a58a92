package dev.undies.demo.lab;

import dev.undies.spring.Download;
import dev.undies.spring.Web;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class LabController {
    private static final int MAX_ROWS = 10_000_000;
    private static final int MAX_DELAY_MS = 5000;

    private final Web web;

    LabController(Web web) {
        this.web = web;
    }

    @GetMapping("/lab/rows")
    String page(
            @RequestParam(defaultValue = "100") @Min(0) @Max(MAX_ROWS) int rows,
            @RequestParam(defaultValue = "0") @Min(0) @Max(MAX_DELAY_MS) int delayMs,
            @RequestParam(defaultValue = "0") @Min(0) @Max(MAX_ROWS) int failAt,
            Model model) {

        model.addAttribute("rows", LabRow.generate(rows, delayMs, failAt));
        return "lab/rows";
    }

    @GetMapping("/api/lab/rows")
    Download download(
            @RequestParam(defaultValue = "100") @Min(0) @Max(MAX_ROWS) int rows,
            @RequestParam(defaultValue = "0") @Min(0) @Max(MAX_DELAY_MS) int delayMs,
            @RequestParam(defaultValue = "0") @Min(0) @Max(MAX_ROWS) int failAt) {
        return Download.workbook(
                "lab-rows",
                book -> book.table(web.message("lab.rows"), LabRow.COLUMNS, LabRow.generate(rows, delayMs, failAt)));
    }
}
