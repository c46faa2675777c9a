#include "base/output/compressor.h"

#include "base/array.h"

#include <bzlib.h>
#include <errno.h>
#include <lzma.h>
#include <string.h>
#define ZLIB_CONST
#include <zlib.h>

enum { PACKED_SIZE = 1 << 16 };

// What is left to read, and the room that is left to write.
struct flow {
    const char *from;
    size_t unread;
    char *to;
    size_t room;
};

enum step { STEP_MORE, STEP_ENDED, STEP_FAILED };

struct codec {
    const char *ending;
    bool (*begin)(struct compressor *compressor);
    enum step (*step)(struct compressor *compressor, struct flow *flow, bool last);
    void (*end)(struct compressor *compressor);
};

struct compressor {
    const struct codec *codec;
    union {
        z_stream gzip;
        bz_stream bzip2;
        lzma_stream xz;
    };
    char packed[PACKED_SIZE];
};

static void advance(struct flow *flow, size_t unread, size_t room) {
    flow->from += flow->unread - unread;
    flow->unread = unread;
    flow->room = room;
}

static bool gzip_begin(struct compressor *compressor) {
    enum { GZIP_WRAPPER = 16, MEMORY_LEVEL = 8 };
    return deflateInit2(&compressor->gzip, Z_DEFAULT_COMPRESSION, Z_DEFLATED,
                        MAX_WBITS + GZIP_WRAPPER, MEMORY_LEVEL, Z_DEFAULT_STRATEGY) == Z_OK;
}

static enum step gzip_step(struct compressor *compressor, struct flow *flow, bool last) {
    z_stream *stream = &compressor->gzip;
    stream->next_in = (const Bytef *)flow->from;
    stream->avail_in = (uInt)flow->unread;
    stream->next_out = (Bytef *)flow->to;
    stream->avail_out = (uInt)flow->room;
    const int code = deflate(stream, last ? Z_FINISH : Z_NO_FLUSH);
    advance(flow, stream->avail_in, stream->avail_out);
    return code == Z_STREAM_END ? STEP_ENDED : code == Z_OK ? STEP_MORE : STEP_FAILED;
}

static void gzip_end(struct compressor *compressor) {
    deflateEnd(&compressor->gzip);
}

static bool bzip2_begin(struct compressor *compressor) {
    enum { BLOCK_SIZE = 9 };
    return BZ2_bzCompressInit(&compressor->bzip2, BLOCK_SIZE, 0, 0) == BZ_OK;
}

static enum step bzip2_step(struct compressor *compressor, struct flow *flow, bool last) {
    bz_stream *stream = &compressor->bzip2;
    stream->next_in = (char *)flow->from;
    stream->avail_in = (unsigned)flow->unread;
    stream->next_out = flow->to;
    stream->avail_out = (unsigned)flow->room;
    const int code = BZ2_bzCompress(stream, last ? BZ_FINISH : BZ_RUN);
    advance(flow, stream->avail_in, stream->avail_out);
    return code == BZ_STREAM_END ? STEP_ENDED : code >= BZ_OK ? STEP_MORE : STEP_FAILED;
}

static void bzip2_end(struct compressor *compressor) {
    BZ2_bzCompressEnd(&compressor->bzip2);
}

static bool xz_begin(struct compressor *compressor) {
    // The presets above this one are several times slower on formulas.
    enum { PRESET = 3 };
    return lzma_easy_encoder(&compressor->xz, PRESET, LZMA_CHECK_CRC64) == LZMA_OK;
}

static enum step xz_step(struct compressor *compressor, struct flow *flow, bool last) {
    lzma_stream *stream = &compressor->xz;
    stream->next_in = (const uint8_t *)flow->from;
    stream->avail_in = flow->unread;
    stream->next_out = (uint8_t *)flow->to;
    stream->avail_out = flow->room;
    const lzma_ret code = lzma_code(stream, last ? LZMA_FINISH : LZMA_RUN);
    advance(flow, stream->avail_in, stream->avail_out);
    return code == LZMA_STREAM_END ? STEP_ENDED : code == LZMA_OK ? STEP_MORE : STEP_FAILED;
}

static void xz_end(struct compressor *compressor) {
    lzma_end(&compressor->xz);
}

static const struct codec codecs[] = {
    {".gz", gzip_begin, gzip_step, gzip_end},
    {".bz2", bzip2_begin, bzip2_step, bzip2_end},
    {".xz", xz_begin, xz_step, xz_end},
};

static const struct codec *codec_of(const char *path) {
    const char *ending = strrchr(path, '.');
    for (size_t i = 0; ending && i < COUNT_OF(codecs); i++)
        if (strcmp(ending, codecs[i].ending) == 0)
            return &codecs[i];
    return NULL;
}

bool compressor_new(const char *path, struct compressor **compressor) {
    const struct codec *codec = codec_of(path);
    *compressor = NULL;
    if (!codec)
        return true;
    struct compressor *made = NEW_ZEROED(struct compressor, 1);
    if (!made || !codec->begin(made)) {
        free(made);
        return false;
    }
    made->codec = codec;
    *compressor = made;
    return true;
}

void compressor_free(struct compressor *compressor) {
    if (compressor)
        compressor->codec->end(compressor);
    free(compressor);
}

int compressor_pack(struct compressor *compressor, const char *bytes, size_t size, bool last,
                    packed_writer *write, void *context) {
    struct flow flow = {bytes, size, compressor->packed, 0};
    enum step step = STEP_MORE;
    while (last ? step != STEP_ENDED : flow.unread > 0) {
        flow.room = PACKED_SIZE;
        step = compressor->codec->step(compressor, &flow, last);
        const int failure =
            step == STEP_FAILED ? ENOMEM : write(context, flow.to, PACKED_SIZE - flow.room);
        if (failure)
            return failure;
    }
    return 0;
}
