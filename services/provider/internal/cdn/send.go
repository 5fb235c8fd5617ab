package cdn

import (
	"bytes"
	"context"
	"io"
	"mime"
	"net/http"
	"strconv"
	"strings"

	"github.com/edgepact/edgepact/internal/web/compress"
	"github.com/edgepact/edgepact/internal/web/mediatype"
	"github.com/edgepact/edgepact/internal/web/ranges"
)

// sandbox gives a page an origin of its own, so that it cannot act as the console. It may do all else.
const sandbox = "sandbox allow-scripts allow-forms allow-modals allow-popups allow-popups-to-escape-sandbox allow-downloads allow-pointer-lock allow-presentation"

// etagOf is the same as an edge's, so that a download can go on from either.
func etagOf(f found) string { return `"` + f.item().CID.String() + `"` }

// matchingTag returns the tag in a condition that stands for a file in any coding, or "".
func matchingTag(condition, etag string) string {
	if condition == "" {
		return ""
	}
	for _, tag := range []string{etag, compress.Brotli.ETag(etag), compress.Gzip.ETag(etag)} {
		if condition == "*" || strings.Contains(condition, tag) {
			return tag
		}
	}
	return ""
}

// copyTag returns the tag under which the client has the file already, or "".
func copyTag(r *http.Request, etag string) string {
	return matchingTag(r.Header.Get("If-None-Match"), etag)
}

// send answers with a file from the provider's own store.
func (h *Handler) send(w http.ResponseWriter, q *request, f found, private bool) error {
	ctx, header, item, etag := q.Context(), w.Header(), f.item(), etagOf(f)
	// A name's content changes, so a cache must ask each time.
	if header.Set("Cache-Control", "no-cache"); private {
		header.Set("Cache-Control", "private, no-cache")
		header.Set("Referrer-Policy", "no-referrer")
	}
	header.Set("Vary", "Accept-Encoding")
	if tag := copyTag(q.Request, etag); f.Status == http.StatusOK && tag != "" {
		header.Set("Etag", tag)
		w.WriteHeader(http.StatusNotModified)
		return nil
	}
	mediaType, err := h.typeOf(ctx, f)
	if err != nil {
		return err
	}

	out := &response{ResponseWriter: w, status: f.Status, header: http.Header{"Content-Type": {mediaType}, "X-Content-Type-Options": {"nosniff"}, "Accept-Ranges": {"bytes"}}}
	part := ranges.Range{Length: item.Size}
	if condition := q.Header.Get("If-Range"); f.Status == http.StatusOK && (condition == "" || condition == etag) {
		if part, err = out.chooseRange(ranges.Asked(q.Request), item.Size); err != nil {
			return err
		}
	}
	body := func(ctx context.Context, w io.Writer) error {
		return h.Library.Copy(ctx, w, item, part.Start, part.Length)
	}
	if coding := compress.Negotiate(q.Header); mediatype.Compressible(mediaType) {
		data, err := h.copies.Get(ctx, compress.File{Key: item.CID.KeyString(), Size: item.Size, Copy: body}, coding)
		if err != nil {
			return err
		}
		if len(data) > 0 {
			part.Length, etag = uint64(len(data)), coding.ETag(etag)
			body = func(_ context.Context, w io.Writer) error { _, err := w.Write(data); return err }
			out.header.Set("Content-Encoding", string(coding))
		}
	}
	h.describe(out.header, q, f, etag)
	out.header.Set("Content-Length", strconv.FormatUint(part.Length, 10))

	if q.Method == http.MethodGet {
		err = body(ctx, out)
		h.ownRequests.Inc()
		h.ownBytes.Add(float64(out.sent))
		h.Router.Count(q.viewer, f.version.Order, nil, out.sent)
	}
	return out.end(err)
}

func (h *Handler) describe(header http.Header, q *request, f found, etag string) {
	if f.Status == http.StatusOK {
		header.Set("Etag", etag)
	}
	if f.version.Filename != "" {
		header.Set("Content-Disposition", mime.FormatMediaType("inline", map[string]string{"filename": f.version.Filename}))
	}
	// A sandbox would keep a browser's own viewers of documents and films from working, and they run nothing.
	if byName := f.mediaType(); !q.onSite && !mediatype.Passive(byName) {
		header.Set("Content-Security-Policy", sandbox)
	}
}

func (h *Handler) typeOf(ctx context.Context, f found) (string, error) {
	if known := f.mediaType(); known != "" {
		return known, nil
	}
	if sniffed, found := h.sniffed.Get(f.item().CID); found {
		return sniffed, nil
	}
	var start bytes.Buffer
	if err := h.Library.Copy(ctx, &start, f.item(), 0, min(f.item().Size, mediatype.SniffSize)); err != nil {
		return "", err
	}
	sniffed := mediatype.Sniff(start.Bytes())
	h.sniffed.Add(f.item().CID, sniffed)
	return sniffed, nil
}
