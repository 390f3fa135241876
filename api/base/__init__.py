"""What every endpoint shares: access, errors, look-ups, reading requests and the OpenAPI description."""
