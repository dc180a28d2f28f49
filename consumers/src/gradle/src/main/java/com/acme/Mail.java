package com.acme;

import jakarta.validation.constraints.NotBlank;
import java.util.List;

public interface Mail {
  /** Who gets a copy. */
  List<@NotBlank String> copies();

  default int retries() {
    return 3;
  }
}
