# Prints the share of PIT's mutations that the tests have caught, for each package and in all.
{
  package = $2
  sub(/\.[^.]*$/, "", package)
  isCaught = $6 != "SURVIVED" && $6 != "NO_COVERAGE"
  made[package]++; caught[package] += isCaught
  made["total"]++; caught["total"] += isCaught
}
END {
  for (package in made) printf "%-26s %5.1f%% of %d\n", package, 100 * caught[package] / made[package], made[package]
}
