"""Builds every Cython kernel. All other packaging is in pyproject.toml."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

SOURCE = Path("src")
HEADERS = [str(header) for header in SOURCE.rglob("*.hpp")]
DIRECTIVES = {
    "language_level": 3,
    "boundscheck": False,
    "wraparound": False,
    "cdivision": True,
    "initializedcheck": False,
}
# Fused multiply-adds would make features differ between processors.
FLAGS = ["-O3", "-g0", "-ffp-contract=off"]
FLAGS += os.environ.get("CXXFLAGS", "").split()  # the user's have the last word
# Cython's support code is compiled once, not into every kernel.
SHARED = "cliqueprune._cython"

kernels = [
    Extension(
        ".".join(path.relative_to(SOURCE).with_suffix("").parts),
        [str(path)],
        include_dirs=[str(SOURCE / "cliqueprune")],
        depends=HEADERS,
        extra_compile_args=["-std=c++17", *FLAGS],
        language="c++",
    )
    for path in sorted(SOURCE.rglob("*.pyx"))
]

setup(
    ext_modules=cythonize(
        [*kernels, Extension(SHARED, [], extra_compile_args=FLAGS)],
        build_dir="build/cython",
        include_path=["src"],
        compiler_directives=DIRECTIVES,
        shared_utility_qualified_name=SHARED,
    ),
    options={"build_ext": {"parallel": os.cpu_count()}},
)
