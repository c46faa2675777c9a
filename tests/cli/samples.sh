# shellcheck shell=bash
# Instances with known answers, for more than one file of tests.

# Writes petersen.rect, on which presolve leaves a gap, and prints its minimum: the offset and the
# Petersen graph's vertex cover of 6.
petersen() {
    echo 'IheA@GUAo' | rectcover reduce - --gadget rows -o petersen.rect
    awk '$2 == "offset" { print $3 + 6 }' petersen.rect
}
