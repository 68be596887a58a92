package dev.undies.spring.slice;

import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;

@WebMvcTest
@AutoConfigureMockMvc(addFilters = false)
class WebMvcSliceTest extends SliceContract {}
