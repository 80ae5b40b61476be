"""The method `dantzig-wolfe`: a master problem mixes the points that its blocks propose."""
