package com.acme;

import dev.lamina.annotations.ConfigSchema;

@ConfigSchema
public record AppConfig(String title, int port) {}
