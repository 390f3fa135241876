"""Pages for a site's own factors. `inventory.stored_factors` keeps them."""
