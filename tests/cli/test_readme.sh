# shellcheck shell=bash

test_the_readmes_commands_work() {
    ln -s "$BUILD" build
    ln -s "$ROOT/instances" instances
    # Its `make` commands are the ones that run this test.
    # shellcheck disable=SC2016 # These backquotes are Markdown.
    sed -n '/^```sh$/,/^```$/{/^```/d; /^make /d; p}' "$ROOT/README.md" >recipes
    expect_exit 0 bash -e recipes
    expect_line out 'Proven: the cover is optimal.'
    expect_line out 's SATISFIABLE'
    expect_line cover.sol 'o 16'
    expect_equal "$(grep -c ',solved,' race/results.csv)" 4
    for picture in cover.svg triangle.svg race.html; do
        expect_text "$picture" '<svg'
    done
}

test_every_link_in_the_manual_leads_to_a_file() {
    for page in "$ROOT"/README.md "$ROOT"/docs/*.md; do
        while read -r target; do
            [[ $target == http* || -e ${page%/*}/$target ]] || fail "$page links to $target"
        done < <(grep -oE '(\]\(|src=")[^)"#]+' "$page" | sed -E 's/^(\]\(|src=")//')
    done
}
