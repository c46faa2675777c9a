// PNG, through libpng, a row at a time. Samples are taken as they are stored, with no gamma.
#include "instances/read/pictures/picture.h"
#include "instances/read/pictures/shading.h"

#include <png.h>
#include <string.h>

static const char magic[] = "\x89PNG";

struct decoder {
    const struct reader *reader;
    struct error *error;
    png_structp png;
    png_infop info;
    bool lacks_memory;

    struct picture_size size;
    struct shading shading;
    bool is_bitmap;  // A bit for each pixel, which is then not expanded.
    uint8_t *pixels; // A row as libpng gives it.
    size_t words;    // In a row of cells.
    uint64_t *cells; // The whole picture if it is interlaced, with a spare row at the end.
};

static enum likeness detect(struct text *text) {
    return source_starts_with(&text->source, magic, sizeof magic - 1) ? CERTAIN : UNLIKE;
}

static void on_error(png_structp png, png_const_charp message) {
    const struct decoder *decoder = png_get_error_ptr(png);
    if (decoder->lacks_memory)
        fail_no_memory(decoder->error);
    else
        error_record(decoder->error, STATUS_BAD_INPUT, "the PNG is damaged: %s", message);
    text_locate(decoder->reader->text, 0, decoder->error);
    png_longjmp(png, 1);
}

// What libpng only warns about does not touch the pixels.
static void on_warning(png_structp png, png_const_charp message) {
    (void)png;
    (void)message;
}

static png_voidp allocate(png_structp png, png_alloc_size_t size) {
    struct decoder *decoder = png_get_mem_ptr(png);
    void *block = NEW(char, size);
    decoder->lacks_memory = decoder->lacks_memory || !block;
    return block;
}

static void release(png_structp png, png_voidp block) {
    (void)png;
    free(block);
}

static void supply_bytes(png_structp png, png_bytep to, size_t size) {
    struct source *source = png_get_io_ptr(png);
    if (source_peek(source, size) < size)
        png_error(png, "it is cut short");
    memcpy(to, source->next, size);
    source->next += size;
}

// libpng reports a failure by a long jump, so each call into it is a step that runs under this.
static enum status attempt(struct decoder *decoder, void (*step)(struct decoder *decoder)) {
    if (setjmp(png_jmpbuf(decoder->png)))
        return decoder->error->status;
    step(decoder);
    return STATUS_OK;
}

static void read_header(struct decoder *decoder) {
    png_structp png = decoder->png;
    png_set_read_fn(png, &decoder->reader->text->source, supply_bytes);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX); // Ours have the better message.
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1); // Skips all metadata.
    png_read_info(png, decoder->info);
    decoder->size = (struct picture_size){png_get_image_width(png, decoder->info),
                                          png_get_image_height(png, decoder->info)};
}

static void choose_layout(struct decoder *decoder) {
    png_structp png = decoder->png;
    png_infop info = decoder->info;
    decoder->is_bitmap = png_get_bit_depth(png, info) == 1 &&
                         png_get_color_type(png, info) == PNG_COLOR_TYPE_GRAY &&
                         !png_get_valid(png, info, PNG_INFO_tRNS);
    if (!decoder->is_bitmap)
        png_set_expand(png);
    png_read_update_info(png, info);
    decoder->shading =
        shading_make(png_get_channels(png, info), (1U << png_get_bit_depth(png, info)) - 1,
                     decoder->reader->options->threshold);
}

static void decode_row(struct decoder *decoder) {
    png_read_row(decoder->png, decoder->pixels, NULL);
}

// The end has the last checksums.
static void read_end(struct decoder *decoder) {
    png_read_end(decoder->png, NULL);
}

static enum status read_cells(struct decoder *decoder, int64_t width, uint64_t *row) {
    TRY(attempt(decoder, decode_row));
    if (decoder->is_bitmap)
        shading_bits(&decoder->shading, decoder->pixels, width, true, row);
    else
        shading_row(&decoder->shading, decoder->pixels, width, row);
    return STATUS_OK;
}

// Each of the seven passes is a small picture of its own, whose cells are spread over the whole.
static enum status read_pass(struct decoder *decoder, int pass) {
    const int64_t columns = PNG_PASS_COLS(decoder->size.width, pass);
    const int64_t rows = columns ? PNG_PASS_ROWS(decoder->size.height, pass) : 0;
    uint64_t *spare = decoder->cells + (size_t)decoder->size.height * decoder->words;
    for (int64_t row = 0; row < rows; row++) {
        TRY(read_cells(decoder, columns, spare));
        uint64_t *cells =
            decoder->cells + (size_t)PNG_ROW_FROM_PASS_ROW(row, pass) * decoder->words;
        for (int64_t column = 0; column < columns; column++) {
            const int64_t x = PNG_COL_FROM_PASS_COL(column, pass);
            cells[x / 64] |= (spare[column / 64] >> column % 64 & 1) << x % 64;
        }
    }
    return STATUS_OK;
}

static enum status give_row(void *state, int64_t y, uint64_t *row, struct error *error) {
    struct decoder *decoder = state;
    (void)error;
    if (!decoder->cells)
        return read_cells(decoder, decoder->size.width, row);
    memcpy(row, decoder->cells + (size_t)y * decoder->words, decoder->words * sizeof *row);
    return STATUS_OK;
}

static enum status decode(struct decoder *decoder, struct error *error) {
    TRY(attempt(decoder, read_header));
    TRY(picture_check_size(decoder->reader, decoder->size, error));
    TRY(attempt(decoder, choose_layout));
    decoder->pixels = NEW(uint8_t, png_get_rowbytes(decoder->png, decoder->info));
    TRY(status_of_memory(decoder->pixels != NULL, error));
    if (png_get_interlace_type(decoder->png, decoder->info) != PNG_INTERLACE_NONE) {
        decoder->words = ((size_t)decoder->size.width + 63) / 64;
        decoder->cells = NEW_ZEROED(uint64_t, ((size_t)decoder->size.height + 1) * decoder->words);
        TRY(status_of_memory(decoder->cells != NULL, error));
        for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
            TRY(read_pass(decoder, pass));
    }
    TRY(picture_read(decoder->reader, decoder->size, give_row, decoder, error));
    return attempt(decoder, read_end);
}

static enum status read_png(const struct reader *reader, struct error *error) {
    struct decoder decoder = {.reader = reader, .error = error};
    decoder.png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, &decoder, on_error, on_warning,
                                           &decoder, allocate, release);
    decoder.info = png_create_info_struct(decoder.png);
    const enum status status = decoder.info ? decode(&decoder, error) : fail_no_memory(error);
    png_destroy_read_struct(&decoder.png, &decoder.info, NULL);
    free(decoder.pixels);
    free(decoder.cells);
    return status;
}

const struct instance_format format_png = {.name = "png",
                                           .detect = detect,
                                           .read = read_png,
                                           .takes_threshold = true,
                                           .takes_invert = true};
