"""C++ that several kernels share."""
