// Package publish is the client side of a provider's API: it uploads a path, opens an order and
// waits for edges.
package publish

import (
	"archive/tar"
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/edgepact/edgepact/internal/content/folder"
	"github.com/edgepact/edgepact/internal/web"
)

// Content is an upload as the provider describes it.
type Content struct {
	CID      string `json:"cid"`
	Manifest string `json:"manifest"`
	Size     uint64 `json:"size"`
	Items    int    `json:"items"`
	// Address is for a lone file, whose CID says nothing of its name or type. It is a path with both, for any edge or the proxy.
	Address  string `json:"address,omitempty"`
	Filename string `json:"filename,omitempty"`
	// LeftOut has all that was left out of a folder, and the first of the LeftOutCount that were of an archive.
	LeftOut      []folder.Omission `json:"left_out,omitempty"`
	LeftOutCount int               `json:"left_out_count,omitempty"`
	// Sensitive has the secrets and version control that were published to keep a CID.
	Sensitive []string `json:"sensitive,omitempty"`
}

const (
	contentsRoute = "/v1/contents"
	carType       = "application/vnd.ipld.car"
)

// Progress is told how many bytes of an upload have been sent. The total of a folder is an estimate, and that of a pipe zero.
type Progress func(sent, total int64)

// counter tells of the bytes that pass.
type counter struct {
	io.Reader
	sent, total int64
	tell        Progress
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	if c.sent += int64(n); c.total > 0 {
		c.total = max(c.total, c.sent)
	}
	c.tell(c.sent, c.total)
	return n, err
}

// Source is a file, or what was chosen of a folder.
type Source struct {
	path   string
	info   fs.FileInfo
	choice folder.Choice
}

// Choose finds what is wrong with a path before a provider is asked anything.
func Choose(path string, options folder.Options) (s Source, err error) {
	s.path = path
	if s.info, err = os.Stat(path); err != nil {
		return s, err
	}
	if s.info.IsDir() {
		if s.choice, err = folder.Choose(path, options); err != nil {
			return s, fmt.Errorf("%s: %w", path, err)
		}
	}
	if !s.info.Mode().IsRegular() || options.All {
		return s, nil
	}
	secret, err := folder.IsSecret(s.filename(), loneEntry(path)[0].Open)
	if err == nil && secret {
		err = fmt.Errorf("%s is a well-known kind of secret: give --all to publish it even so", path)
	}
	return s, err
}

func (s Source) filename() string { return strings.ToValidUTF8(filepath.Base(s.path), "_") }

// Upload streams a file, or what options choose of a folder, to a provider.
func Upload(ctx context.Context, provider web.Peer, path string, options folder.Options, progress Progress) (Content, error) {
	s, err := Choose(path, options)
	if err != nil {
		return Content{}, err
	}
	return s.Upload(ctx, provider, false, progress)
}

// Upload streams the source to a provider. With changesOnly it first reads all of it, and leaves out the blocks that the provider has.
func (s Source) Upload(ctx context.Context, provider web.Peer, changesOnly bool, progress Progress) (content Content, err error) {
	switch isFile := s.info.Mode().IsRegular(); {
	case s.info.IsDir() && changesOnly:
		content, err = uploadChanges(ctx, provider, s.choice.Entries, progress)
	// The choice is made, and the provider must not make it again. A provider of any release takes a tar.
	case s.info.IsDir():
		content, err = stream(ctx, provider, contentsRoute+"?all=true", "application/x-tar", packedSize(s.choice.Entries), progress,
			func(w io.Writer) error { return pack(w, s.choice.Entries) })
	case isFile && changesOnly:
		content, err = uploadChanges(ctx, provider, loneEntry(s.path), progress)
	default:
		content, err = uploadFile(ctx, provider, s.path, nil, "application/octet-stream", progress)
	}
	// A pipe has no name that means anything.
	if content.LeftOut, content.LeftOutCount = s.choice.LeftOut, len(s.choice.LeftOut); s.info.Mode().IsRegular() {
		content.Filename = s.filename()
		content.Address = "/ipfs/" + content.CID + "?filename=" + strings.ReplaceAll(url.QueryEscape(content.Filename), "+", "%20")
	}
	return content, err
}

// stream uploads what write makes, as it is made.
func stream(ctx context.Context, provider web.Peer, route, contentType string, total int64, progress Progress, write func(io.Writer) error) (content Content, _ error) {
	reader, writer := io.Pipe()
	written := make(chan error, 1)
	go func() {
		err := write(writer)
		writer.CloseWithError(err)
		written <- err
	}()
	err := provider.Send(ctx, http.MethodPost, route, contentType, &counter{Reader: reader, total: total, tell: progress}, &content)
	reader.Close()
	if writeErr := <-written; writeErr != nil && !errors.Is(writeErr, io.ErrClosedPipe) {
		return content, writeErr
	}
	return content, err
}

// UploadArchive streams a tar or a zip to a provider, which unpacks it and chooses its files by options.
func UploadArchive(ctx context.Context, provider web.Peer, path string, options folder.Options, progress Progress) (Content, error) {
	return uploadFile(ctx, provider, path, url.Values{"all": {strconv.FormatBool(options.All)}, "exclude": options.Exclude}, "application/x-tar", progress)
}

// UploadCAR streams a CAR file to a provider, which keeps its CIDs.
func UploadCAR(ctx context.Context, provider web.Peer, path string, progress Progress) (Content, error) {
	return uploadFile(ctx, provider, path, nil, carType, progress)
}

// Adopt has a provider publish a CID that its IPFS node has or can get.
func Adopt(ctx context.Context, provider web.Peer, cid string) (content Content, err error) {
	err = provider.Call(ctx, http.MethodPost, contentsRoute+"?cid="+url.QueryEscape(cid), nil, &content)
	return content, err
}

func uploadFile(ctx context.Context, provider web.Peer, path string, query url.Values, contentType string, progress Progress) (content Content, _ error) {
	file, err := os.Open(path)
	if err != nil {
		return content, err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return content, err
	}
	err = provider.Send(ctx, http.MethodPost, contentsRoute+"?"+query.Encode(), contentType, &counter{Reader: file, total: info.Size(), tell: progress}, &content)
	return content, err
}

// packedSize returns about how large the archive of the entries is.
func packedSize(entries []folder.Entry) (size int64) {
	const tarBlock = 512
	for _, entry := range entries {
		size += tarBlock + (entry.Size+tarBlock-1)/tarBlock*tarBlock
	}
	return size
}

func pack(w io.Writer, entries []folder.Entry) error {
	buffered := bufio.NewWriterSize(w, 256<<10)
	archive := tar.NewWriter(buffered)
	for _, entry := range entries {
		if err := packEntry(archive, entry); err != nil {
			return fmt.Errorf("%s: %w", entry.Path, err)
		}
	}
	return errors.Join(archive.Close(), buffered.Flush())
}

func packEntry(archive *tar.Writer, entry folder.Entry) error {
	if entry.IsFolder {
		return archive.WriteHeader(&tar.Header{Name: entry.Path + "/", Typeflag: tar.TypeDir})
	}
	file, err := entry.Open()
	if err != nil {
		return err
	}
	defer file.Close()
	if err := archive.WriteHeader(&tar.Header{Name: entry.Path, Size: entry.Size}); err != nil {
		return err
	}
	size, err := io.Copy(archive, file)
	if errors.Is(err, tar.ErrWriteTooLong) || err == nil && size < entry.Size {
		return errors.New("its size changed during the upload")
	}
	return err
}
