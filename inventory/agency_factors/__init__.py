"""The agency's pages for its factors. `inventory.stored_factors` keeps them."""
