# shellcheck shell=bash

# A cycle of five vertices, whose minimum vertex cover is 3.
write_cycle() {
    printf 'p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n' >cycle.col
}

test_a_minimum_of_each_grid_projects_to_a_minimum_vertex_cover_and_lifts_back() {
    write_cycle
    local gadget offset
    for gadget in blocks:45 brackets:40 rows:15; do
        offset=${gadget#*:} gadget=${gadget%:*}
        rectcover reduce cycle.col --gadget "$gadget" -o grid.rect
        expect_line grid.rect "c offset $offset"
        rectcover solve grid.rect | rectcover project cycle.col - --gadget "$gadget" -o cycle.vc
        expect_line cycle.vc 's vc 5 3'
        rectcover lift cycle.col cycle.vc --gadget "$gadget" -o lifted.sol
        expect_line lifted.sol "o $((offset + 3))"
        expect_exit 0 rectcover verify grid.rect lifted.sol
    done
}

test_a_budget_on_the_graph_becomes_one_on_the_grid() {
    write_cycle
    rectcover reduce cycle.col -k 2 -o no.rect
    expect_line no.rect 'k 47'
    expect_exit 0 rectcover solve no.rect
    expect_line out 's UNSATISFIABLE'
    cp out no.sol
    expect_exit 1 rectcover project cycle.col no.sol
    expect_text err 'no.sol: the result holds no cover'
}

test_graphs_without_edges_or_vertices_have_grids() {
    echo 'p edge 2 0' | rectcover reduce - | rectcover solve - --json >bare.json
    expect_json bare.json '.size == 1'
    echo 'p edge 0 0' | rectcover reduce - | rectcover solve - --json >empty.json
    expect_json empty.json '.size == 0'
}

test_lift_names_an_uncovered_edge() {
    write_cycle
    printf 's vc 5 2\n1\n3\n' >short.vc
    expect_exit 1 rectcover lift cycle.col short.vc
    expect_text err 'short.vc: the edge 4 5 is not covered'
}

test_lift_refuses_a_malformed_vertex_cover() {
    write_cycle
    expect_refusal "starts with 's vc" rectcover lift cycle.col - <<<$'1\n3\n4'
    expect_refusal 'for a graph of 6 vertices' rectcover lift cycle.col - <<<'s vc 6 0'
    expect_refusal ':2: the vertex must be at most 5' rectcover lift cycle.col - <<<$'s vc 5 1\n6'
    expect_refusal ':3: vertex 1 is listed twice' rectcover lift cycle.col - <<<$'s vc 5 2\n1\n1'
    expect_refusal 'size 3, and the file lists 1' rectcover lift cycle.col - <<<$'s vc 5 3\n1'
    expect_refusal 'only one of the inputs' rectcover lift - -
}

test_project_names_an_uncovered_cell() {
    echo '1 2' >edge.txt
    printf 's SATISFIABLE\no 3\nr 0 0 1 1\nr 1 0 3 1\nr 5 0 1 1\n' >gap.sol
    expect_exit 1 rectcover project edge.txt gap.sol --gadget rows
    expect_line err '.*gap.sol: .*cell \(?4, ?0.*'
}

test_project_says_how_it_numbers_a_list_that_counts_from_zero() {
    printf '0 1\n0 2\n' >star.txt
    rectcover reduce star.txt | rectcover solve - -o star.sol
    expect_exit 0 rectcover project star.txt star.sol
    expect_equal "$(cat out)" $'s vc 3 1\n1'
    expect_text err 'its 0 is vertex 1'
}

test_the_pictures_of_the_manual_are_what_reduce_draws() {
    local gadget
    for gadget in blocks brackets rows; do
        printf '1 2\n1 3\n2 4\n' | rectcover reduce - --gadget "$gadget" --svg drawn.svg >grid.rect
        cmp drawn.svg "$ROOT/docs/pictures/$gadget.svg"
        # Each rectangle once, and one sample of each kind in the legend.
        expect_equal "$(grep -c '<rect class=' drawn.svg)" \
            "$(($(grep -c '^r ' grid.rect) + $(grep -o '<rect class="[a-z-]*' drawn.svg | sort -u | wc -l)))"
    done
}

test_reduce_keeps_the_grid_and_the_picture_apart() {
    write_cycle
    expect_refusal 'would both go to' rectcover reduce cycle.col --svg -
    expect_exit 2 rectcover reduce cycle.col --svg missing/picture.svg -o grid.rect
    [[ ! -e grid.rect ]]
}

test_validate_takes_files_streams_and_random_graphs() {
    write_cycle
    printf '%s\n' 'B?' BO BW Bw >three.g6
    expect_exit 0 rectcover validate cycle.col - --random 20 --vertices 8 --json <three.g6
    expect_json out '.checked == 25 and .passed == 25 and .failures == 0 and .complete'
    expect_json out '[.checks[].name] == ["blocks", "brackets", "rows"]'
    expect_exit 0 rectcover validate cycle.col --gadget rows --strategy cores --solver picosat
    expect_line out 'rows +1 +1 +0 +0 .*'
    expect_line out '1 of 1 graph passed.'
}

test_validate_gives_the_same_score_on_any_threads() {
    local threads
    for threads in 1 3; do
        rectcover validate --random 40 --strategy descend --threads "$threads" --json |
            jq 'del(.. | .seconds?)' >"$threads.json"
    done
    cmp 1.json 3.json
}

test_validate_leaves_a_hard_graph_undecided() {
    expect_exit 3 rectcover validate --random 1 --vertices 400 --density 0.05 --gadget rows \
        --time-limit 0.05 --json
    expect_json out '.undecided == 1 and .passed == 0 and .findings[0].status == "undecided"'
}

test_validate_saves_what_a_lying_solver_gets_wrong() {
    printf '#!/bin/sh\necho s SATISFIABLE\necho v 0\nexit 10\n' >liar
    chmod +x liar
    expect_exit 1 rectcover validate --convex 30 --solver exec:./liar --save found
    expect_text out 'saved as found/failure-convex-1.pbm'
    expect_exit 0 rectcover solve found/failure-convex-1.pbm --strategy interval
    expect_exit 2 rectcover solve found/failure-convex-1.pbm --strategy binary --no-presolve \
        --solver exec:./liar
}

test_validate_says_when_the_named_sat_solver_had_nothing_to_do() {
    write_cycle
    expect_exit 0 rectcover validate cycle.col --solver exec:false
    expect_text err 'no check called the SAT solver'
    expect_exit 1 rectcover validate cycle.col --solver exec:false --strategy binary --no-presolve --json
    expect_json out 'all(.checks[]; .failures == 1) and (.findings[0].reason | startswith("solve: "))'
    expect_no_text err 'no check called'
}

test_validate_calls_the_sat_solver_for_every_convex_region() {
    expect_exit 1 rectcover validate --convex 50 --side 6 --solver exec:false --json
    expect_json out '.failures == 50'
}

test_validate_names_a_graph_before_it_is_done_with_it() {
    write_cycle
    expect_exit 0 rectcover validate cycle.col -v
    expect_text err '0 checked, now cycle.col'
}

test_a_matrix_market_file_is_not_taken_for_a_weighted_list() {
    printf '%s\n' '%%MatrixMarket matrix coordinate pattern symmetric' '3 3 2' '2 1' '3 2' >path.mtx
    expect_refusal "change this line to 'p edge" rectcover reduce path.mtx
    sed 's/^3 3 2/p edge 3 2/' path.mtx | rectcover reduce - --gadget rows >path.rect
    expect_line path.rect 'c offset 6'
}

test_validate_refuses_what_it_cannot_mean() {
    expect_refusal 'nothing to validate' rectcover validate
    expect_refusal 'no graph in it' rectcover validate -
    expect_refusal '--vertices needs --random' rectcover validate --vertices 5
    expect_refusal 'takes no graphs' rectcover validate --convex 1 --random 1
    expect_refusal 'against itself' rectcover validate --convex 1 --strategy auto
    expect_refusal 'cannot solve gadgets' rectcover validate --random 1 --strategy interval
    expect_refusal ':2: graph6 for 5 vertices' rectcover validate - <<<$'Bw\nDQ'
}
