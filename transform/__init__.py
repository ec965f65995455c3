"""Internal. Facts → normalized, validated frames."""
