"""What a device can state, from its one declaration in `standards/inputs.yaml`."""
