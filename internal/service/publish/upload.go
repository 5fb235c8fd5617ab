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
	Address string `json:"address,omitempty"`
	// LeftOut has all that was left out of a folder, and the first of the LeftOutCount that were of an archive.
	LeftOut      []folder.Omission `json:"left_out,omitempty"`
	LeftOutCount int               `json:"left_out_count,omitempty"`
	// Sensitive has the secrets and version control that were published to keep a CID.
	Sensitive []string `json:"sensitive,omitempty"`
}

const contentsRoute = "/v1/contents"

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

// Upload streams a file, or what options choose of a folder, to a provider.
func Upload(ctx context.Context, provider web.Peer, path string, options folder.Options, progress Progress) (Content, error) {
	info, err := os.Stat(path)
	if err != nil {
		return Content{}, err
	}
	if !info.IsDir() {
		return uploadLone(ctx, provider, path, info, options, progress)
	}
	choice, err := folder.Choose(path, options)
	if err != nil {
		return Content{}, fmt.Errorf("%s: %w", path, err)
	}
	content, err := uploadEntries(ctx, provider, choice.Entries, progress)
	content.LeftOut, content.LeftOutCount = choice.LeftOut, len(choice.LeftOut)
	return content, err
}

func uploadLone(ctx context.Context, provider web.Peer, path string, info fs.FileInfo, options folder.Options, progress Progress) (Content, error) {
	// A pipe has no name that means anything, and can be read only once.
	if !info.Mode().IsRegular() {
		return uploadFile(ctx, provider, path, nil, "application/octet-stream", progress)
	}
	name := strings.ToValidUTF8(filepath.Base(path), "_")
	secret, err := folder.IsSecret(name, func() (io.ReadCloser, error) { return os.Open(path) })
	if err != nil {
		return Content{}, err
	}
	if secret && !options.All {
		return Content{}, fmt.Errorf("%s is a well-known kind of secret: give --all to publish it even so", path)
	}
	content, err := uploadFile(ctx, provider, path, nil, "application/octet-stream", progress)
	content.Address = "/ipfs/" + content.CID + "?filename=" + strings.ReplaceAll(url.QueryEscape(name), "+", "%20")
	return content, err
}

// uploadEntries sends a tar of plain files and folders, which a provider of any version takes.
func uploadEntries(ctx context.Context, provider web.Peer, entries []folder.Entry, progress Progress) (content Content, _ error) {
	reader, writer := io.Pipe()
	packed := make(chan error, 1)
	go func() {
		err := pack(writer, entries)
		writer.CloseWithError(err)
		packed <- err
	}()
	// The choice is made, and the provider must not make it again.
	err := provider.Send(ctx, http.MethodPost, contentsRoute+"?all=true", "application/x-tar", &counter{Reader: reader, total: packedSize(entries), tell: progress}, &content)
	reader.Close()
	if packErr := <-packed; packErr != nil && !errors.Is(packErr, io.ErrClosedPipe) {
		return content, packErr
	}
	return content, err
}

// UploadArchive streams a tar or a zip to a provider, which unpacks it and chooses its files by options.
func UploadArchive(ctx context.Context, provider web.Peer, path string, options folder.Options, progress Progress) (Content, error) {
	return uploadFile(ctx, provider, path, url.Values{"all": {strconv.FormatBool(options.All)}, "exclude": options.Exclude}, "application/x-tar", progress)
}

// UploadCAR streams a CAR file to a provider, which keeps its CIDs.
func UploadCAR(ctx context.Context, provider web.Peer, path string, progress Progress) (Content, error) {
	return uploadFile(ctx, provider, path, nil, "application/vnd.ipld.car", progress)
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
