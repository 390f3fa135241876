"""What every page of a draft shares: the draft, its forms and fields, and the task list."""
