"""Logger files, reduced to hours with numpy and Arrow. `factors.engine.monitoring` works from those hours."""
