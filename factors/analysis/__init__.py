"""What is learned by calculating again or comparing results: what-if, headroom, revisions and screening."""
