# shellcheck shell=bash
# Files as people save them, and the forms of a result.

examples=$ROOT/instances/examples

test_each_example_gives_the_same_result_however_it_is_saved() {
    local example save
    local ways=(
        "gzip" "bzip2" "xz" "sed s/$/\\r/" "tr \\n \\r" "head -c -1" "sed 1s/^/\\xef\\xbb\\xbf/"
        "iconv -f UTF-8 -t UTF-16" "iconv -f UTF-8 -t UTF-16BE" "iconv -f UTF-8 -t WINDOWS-1252"
    )
    for example in "$examples"/*; do
        rectcover solve "$example" --json | jq 'del(.stats)' >clean
        expect_json clean '.status == "optimal"'
        for save in "${ways[@]}"; do
            $save <"$example" | expect_exit 0 rectcover solve - --json
            expect_equal "$(jq 'del(.stats)' out)$(cat err)" "$(cat clean)"
        done
    done
}

test_packed_streams_may_be_joined_but_not_damaged() {
    local pack
    for pack in gzip bzip2 xz; do
        { head -n 5 "$examples/tiles.rect" | $pack && tail -n +6 "$examples/tiles.rect" | $pack; } >joined
        expect_exit 0 rectcover solve joined
        expect_line out 'o 4'
        $pack <"$examples/window.pbm" | head -c -3 >short
        expect_refusal "short: its $pack data is cut short" rectcover solve short
        { $pack <"$examples/window.pbm" | head -c -8 && printf 12345678; } >damaged
        expect_refusal "damaged: its $pack data is damaged" rectcover solve damaged
    done
}

test_an_unreadable_input_is_named() {
    mkdir folder
    expect_refusal 'folder: cannot read it' rectcover solve folder
    expect_refusal 'absent: cannot open it' rectcover solve absent
    expect_refusal 'standard input: it is empty' rectcover solve -
}

test_only_polygons_need_geos() {
    touch libgeos_c.so.1
    LD_LIBRARY_PATH=$PWD expect_refusal 'needs GEOS' rectcover solve "$examples/mask.wkt"
    LD_LIBRARY_PATH=$PWD expect_exit 0 rectcover solve "$examples/window.pbm"
}

test_a_page_at_600_dpi_is_read() {
    { printf 'P4\n4960 7016\n' && head -c $((620 * 7016)) /dev/zero; } | gzip -1 >page.pbm.gz
    expect_exit 0 rectcover solve page.pbm.gz --invert --json
    expect_json out '.size == 1 and .cells == 4960 * 7016'
}

test_a_vast_convex_polygon_takes_the_interval_algorithm() {
    echo 'POLYGON((0 0, 3e17 0, 3e17 0.001, 0.001 0.001, 0.001 2e17, 0 2e17, 0 0))' >corner.wkt
    expect_exit 0 rectcover solve corner.wkt --witness -o corner.sol
    expect_text corner.sol '1 by the interval algorithm'
    expect_line corner.sol 'r 0 0 300000000000000000 0.001'
    expect_exit 0 rectcover verify corner.wkt corner.sol
}

test_a_cover_written_as_polygons_is_the_region_again() {
    local extension
    rectcover solve "$examples/mask.wkt" -o mask.sol
    for extension in wkt geojson WKT.gz; do
        rectcover solve "$examples/mask.wkt" -o "cover.$extension"
        expect_exit 0 rectcover verify "cover.$extension" mask.sol
    done
    expect_json cover.geojson '.features | length == 8'
    expect_refusal 'cannot be written as wkt' rectcover solve "$examples/shifts.intervals" -o no.wkt
}

test_a_cover_written_as_csv_is_a_grid_again() {
    rectcover solve "$examples/cameras.csv" -o cover.csv
    expect_line cover.csv '1000,0,1400,900,2,"Hall, east"'
    expect_exit 0 rectcover solve cover.csv --json
    expect_json out '[.rectangles[].name] == ["Entrée", "Hall, east", "Gallery"]'
}

test_a_name_stays_text_in_every_format() {
    printf 'x,y,width,height,name\n0,0,1,1,"=<b>&""x\\"\n' >names.csv
    rectcover solve names.csv --json --svg names.svg >names.json
    expect_json names.json '.rectangles[0].name == "=<b>&\"x\\"'
    expect_text names.svg '=&lt;b&gt;&amp;'
    rectcover solve names.csv -o cover.csv
    expect_text cover.csv "\"'=<b>"
    rectcover solve names.csv -o cover.geojson
    expect_json cover.geojson '.features[0].properties.name == "=<b>&\"x\\"'
}

test_the_svg_has_each_rectangle_and_each_witness_cell() {
    rectcover solve "$examples/window.pbm" --witness -o window.svg
    expect_equal "$(grep -c '^<rect' window.svg) $(grep -c '^<circle' window.svg)" '6 6'
    expect_text window.svg 'fill-opacity="0.'
    rectcover solve "$examples/shifts.intervals" -o shifts.svg
    expect_equal "$(grep -c '^<rect' shifts.svg) $(grep -c '^<circle' shifts.svg)" '4 4'
}

test_the_svg_keeps_vast_coordinates_within_what_browsers_draw() {
    printf 'p rect 4000000000000000000 1 1\nr 0 0 4000000000000000000 1\n' >vast.rect
    rectcover solve vast.rect -o vast.svg
    expect_line vast.svg '<rect x="[0-9]+" y="[0-9]+" width="[0-9]{5}" height="[0-9]{3}".*'
}

test_show_draws_the_overlaps_and_keeps_the_result_readable() {
    printf 'p rect 3 1 2\nr 0 0 2 1\nr 1 0 2 1\n' >row.rect
    rectcover solve row.rect --show >row.sol
    expect_line row.sol 'c A  AB B  '
    expect_exit 0 rectcover verify row.rect row.sol
    yes '#.' | head -n 300 | tr -d '\n' >wide.txt
    expect_exit 0 rectcover solve wide.txt --show
    expect_text out 'too large to show'
}

test_the_competition_model_has_a_digit_for_each_rectangle() {
    { echo 'p rect 2 1 70000' && yes 'r 0 0 1 1' | head -n 69999 && echo 'r 0 0 2 1'; } >many.rect
    expect_exit 30 rectcover solve many.rect --competition
    expect_line out 'v 0+1'
    expect_equal "$(grep '^v' out | wc -c)" 70003
}
