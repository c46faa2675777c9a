# shellcheck shell=bash
# What an end-to-end test states its facts with.

trap 'echo "line $LINENO failed: $BASH_COMMAND" >&2' ERR

fail() {
    echo "$*" >&2
    exit 1
}

# expect_exit CODE COMMAND...: keeps the command's output in the files `out` and `err`.
expect_exit() {
    local wanted=$1 code=0
    shift
    "$@" >out 2>err || code=$?
    ((code == wanted)) || fail "'$*' exited with $code, not $wanted: $(head -c 2000 err)"
}

# expect_text FILE TEXT: the file holds this text somewhere.
expect_text() {
    grep -qF -- "$2" "$1" || fail "$1 lacks '$2': $(head -c 2000 "$1")"
}

expect_no_text() {
    [[ -f $1 ]] || fail "$1 is missing"
    if grep -qF -- "$2" "$1"; then
        fail "$1 holds '$2': $(head -c 2000 "$1")"
    fi
}

# expect_line FILE PATTERN: a whole line matches this extended regular expression.
expect_line() {
    grep -qxE -- "$2" "$1" || fail "$1 has no line '$2': $(head -c 2000 "$1")"
}

expect_equal() {
    [[ $1 == "$2" ]] || fail "'$1' is not '$2'"
}

# expect_json FILE CONDITION: jq finds the condition true.
expect_json() {
    [[ $(jq "$2" "$1") == true ]] || fail "$1 fails '$2': $(head -c 2000 "$1")"
}

# expect_refusal TEXT COMMAND...: exits with 2, and says this on standard error.
expect_refusal() {
    local text=$1
    shift
    expect_exit 2 "$@"
    expect_text err "$text"
}
