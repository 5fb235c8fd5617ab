package terminal

import (
	"cmp"
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
)

const (
	// pieceSize is the most that is read, checked and signed for at a time.
	pieceSize = dag.MaxBlockSize
	// stallTimeout is how long an edge may send nothing.
	stallTimeout = 10 * time.Second
)

// session is one grant at one edge, or at the provider.
type session struct {
	client *Client
	ticket Ticket
	grant  protocol.Grant
	edge   web.Peer
	unpaid unpaid
	// stride is how much WriteTo asks for in one request, if that is more than a piece.
	stride atomic.Uint64
}

func newSession(c *Client, ticket Ticket) (*session, error) {
	grant, err := protocol.DecodeHeader[protocol.Grant](ticket.Grant)
	if err != nil {
		return nil, fmt.Errorf("the ticket's grant is malformed: %w", err)
	}
	base, err := netguard.BaseURL(ticket.URL)
	if err != nil {
		return nil, fmt.Errorf("the ticket's URL is %w", err)
	}
	return &session{client: c, ticket: ticket, grant: grant.Message, unpaid: unpaid{changed: make(chan struct{})},
		edge: web.Peer{Client: c.http, URL: base, Header: http.Header{protocol.GrantHeader: {ticket.Grant}}}}, nil
}

// isProviders reports whether a ticket is for the provider itself, which takes no receipts.
func isProviders(ticket Ticket) bool { return ticket.Edge == common.Address{} }

// server names the other side, for errors.
func (s *session) server() string {
	if isProviders(s.ticket) {
		return "the provider"
	}
	return "edge " + s.ticket.Edge.String()
}

func (s *session) expired() bool { return uint64(time.Now().Unix()) >= s.grant.Expiry }

// get makes a request that fails if the edge stalls.
func (s *session) get(ctx context.Context, route string, root cid.Cid, path string, header http.Header, read func(*http.Response, io.Reader) error) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	watchdog := time.AfterFunc(stallTimeout, func() { cancel(errors.New("the edge stalled")) })
	defer watchdog.Stop()

	target := url.URL{Path: route + "/" + root.String()}
	if path != "" {
		target.Path += "/" + path
	}
	response, err := s.edge.Do(ctx, http.MethodGet, target.EscapedPath(), header, nil)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	return read(response, &watchedReader{Reader: response.Body, watchdog: watchdog})
}

// watchedReader puts off a watchdog for every 16 KiB, so a trickle counts as a stall.
type watchedReader struct {
	io.Reader
	watchdog *time.Timer
	since    int
}

func (w *watchedReader) Read(p []byte) (int, error) {
	n, err := w.Reader.Read(p)
	if w.since += n; w.since >= 16<<10 {
		w.since = 0
		w.watchdog.Reset(stallTimeout)
	}
	return n, err
}

// take returns as many of the leaves as fit in size bytes, and at least one.
func take(leaves []dag.Leaf, size uint64) []dag.Leaf {
	count := 1
	for count < len(leaves) && leaves[count].Offset+leaves[count].Size-leaves[0].Offset <= size {
		count++
	}
	return leaves[:count]
}

// fetch asks for whole leaves. It signs for those that match, up to the first that does not, and
// hands them to deliver a piece at a time. The first is read into buffer, and each later one into
// what deliver returned. A leaf of size zero is a whole file whose size is not known.
func (s *session) fetch(ctx context.Context, root cid.Cid, path string, leaves []dag.Leaf, buffer []byte, deliver func(piece []byte) (spare []byte)) error {
	first, last := leaves[0], leaves[len(leaves)-1]
	reserved := cmp.Or(last.Offset+last.Size-first.Offset, dag.MaxBlockSize)
	if err := s.unpaid.reserve(ctx, reserved); err != nil {
		return err
	}
	defer func() { s.unpaid.release(reserved) }()

	header := http.Header{}
	if first.Size > 0 {
		header.Set("Range", fmt.Sprintf("bytes=%d-%d", first.Offset, last.Offset+last.Size-1))
	}
	asked := time.Now()
	return s.get(ctx, "/ipfs", root, path, header, func(response *http.Response, body io.Reader) error {
		late := time.Since(asked) > time.Duration(s.ticket.DeadlineMs)*time.Millisecond
		itemStart, err := strconv.ParseUint(response.Header.Get(protocol.OffsetHeader), 10, 63)
		if err != nil {
			return errors.New("the answer lacks " + protocol.OffsetHeader)
		}
		if first.Size == 0 {
			if response.ContentLength <= 0 || response.ContentLength > dag.MaxBlockSize {
				return fmt.Errorf("%w: %s cannot have %d bytes", dag.ErrCorrupt, first.CID, response.ContentLength)
			}
			leaves = []dag.Leaf{{CID: first.CID, Size: uint64(response.ContentLength)}}
		}
		// The CID vouches for the attributes as it does for the bytes.
		if attributes, err := hex.DecodeString(response.Header.Get(protocol.AttributesHeader)); err == nil && len(leaves) == 1 && len(attributes) <= dag.MaxAttributesSize {
			only := leaves[0]
			only.Attributes = string(attributes)
			leaves = []dag.Leaf{only}
		}
		for len(leaves) > 0 && err == nil {
			part := take(leaves, pieceSize)
			if buffer, err = readLeaves(body, part, buffer); len(buffer) > 0 {
				s.sign(itemStart, part[0].Offset, buffer, late)
				s.unpaid.release(uint64(len(buffer)))
				reserved -= uint64(len(buffer))
				buffer = deliver(buffer)
			}
			leaves = leaves[len(part):]
		}
		return err
	})
}

// readLeaves returns the bytes up to the first leaf that is wrong or cut short. Large leaves are
// checked while the next are read.
func readLeaves(body io.Reader, leaves []dag.Leaf, buffer []byte) ([]byte, error) {
	start, last := leaves[0].Offset, leaves[len(leaves)-1]
	size := int(last.Offset + last.Size - start)
	buffer = slices.Grow(buffer[:0], size)[:size]
	failures := make([]error, len(leaves))
	var checking sync.WaitGroup
	for i, leaf := range leaves {
		block := buffer[leaf.Offset-start:][:leaf.Size]
		if _, err := io.ReadFull(body, block); err != nil {
			failures[i] = fmt.Errorf("the transfer broke off: %w", err)
			break
		}
		if check := func() { failures[i] = leaf.Check(block) }; leaf.Size < 64<<10 || leaf == last {
			check()
		} else {
			checking.Go(check)
		}
	}
	checking.Wait()
	for i, failure := range failures {
		if failure != nil {
			return buffer[:leaves[i].Offset-start], failure
		}
	}
	return buffer, nil
}
