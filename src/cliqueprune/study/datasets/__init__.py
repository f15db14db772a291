"""Where a study's graphs come from: sheets, generators, mirrors and downloads."""
