# Tables in, and fields out.
