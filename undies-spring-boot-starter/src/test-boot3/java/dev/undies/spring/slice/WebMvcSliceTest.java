package dev.undies.spring.slice;

import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;

@WebMvcTest
@AutoConfigureMockMvc(addFilters = false)
class WebMvcSliceTest extends SliceContract {}
