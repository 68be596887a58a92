package dev.undies.demo.orders;

import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What the form posts. Any field may be missing until it has been validated. */
@SuppressWarnings("MultipleNullnessAnnotations") // @NotNull is the rule to check, and @Nullable what holds before that.
public record NewOrder(
        @NotBlank @Size(max = 80) @Nullable String customer,

        @NotBlank @Size(max = 40) @Nullable String city,

        @NotBlank @Size(max = 40) @Nullable String product,

        @NotNull @Min(1) @Max(999) @Nullable Integer quantity,

        @NotNull @DecimalMin("0.01") @Digits(integer = 6, fraction = 2) @Nullable
        BigDecimal price,

        @Nullable Boolean paid,
        @Size(max = 200) @Nullable String note) {
    static final NewOrder BLANK = new NewOrder(null, null, null, 1, null, false, null);
}
