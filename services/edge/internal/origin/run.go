package origin

import (
	"bytes"
	"context"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/peers"
)

// reach is how many blocks a Run reads past to get to the one that is asked for, and how many of those it keeps.
const reach = 6

// Run is blocks that a provider sends one after the other, in answer to one request. They are read as they
// are taken, so a slow taker slows the provider down and costs no memory. It is safe for concurrent use.
type Run struct {
	client   *Client
	provider common.Address
	ctx      context.Context
	cancel   context.CancelFunc

	mu sync.Mutex
	// coming is the blocks that have not been read. The first listed of them are in body.
	coming []cid.Cid
	listed int
	body   io.ReadCloser
	passed []passedBlock
}

type passedBlock struct {
	id   cid.Cid
	data []byte
}

// Run returns a run of blocks, which must be closed. It asks for nothing until one is taken.
func (c *Client) Run(ctx context.Context, provider common.Address, ids []cid.Cid) *Run {
	ctx, cancel := context.WithCancel(ctx)
	return &Run{client: c, provider: provider, ctx: ctx, cancel: cancel, coming: ids}
}

// Close abandons the blocks that have not been taken.
func (r *Run) Close() {
	r.cancel()
	r.mu.Lock()
	defer r.mu.Unlock()
	r.closeBody()
	r.coming = nil
}

func (r *Run) closeBody() {
	if r.body != nil {
		_ = r.body.Close() // all that counts has been read
		r.body = nil
	}
}

// Take returns a block, unchecked, if it is among the next few. Otherwise, and after a failure, the caller
// must ask for it alone. That is also how it goes with a provider of the first release.
func (r *Run) Take(id cid.Cid) (block []byte, taken bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if at := slices.IndexFunc(r.passed, func(p passedBlock) bool { return p.id == id }); at >= 0 {
		block = r.passed[at].data
		r.passed = slices.Delete(r.passed, at, at+1)
		return block, true
	}
	for slices.Contains(r.coming[:min(len(r.coming), reach)], id) {
		next := r.coming[0]
		block, err := r.read()
		if err != nil {
			r.coming = nil
			break
		}
		if next == id {
			return block, true
		}
		if r.passed = append(r.passed, passedBlock{next, block}); len(r.passed) > reach {
			r.passed = slices.Delete(r.passed, 0, 1)
		}
	}
	return nil, false
}

// read returns the first of the blocks that are coming.
func (r *Run) read() ([]byte, error) {
	defer time.AfterFunc(peers.Timeout, r.cancel).Stop()
	asked, first := time.Now(), r.listed == 0
	if first {
		if err := r.ask(); err != nil {
			return nil, err
		}
	}
	answered := time.Now()
	var length [4]byte
	if _, err := io.ReadFull(r.body, length[:]); err != nil {
		return nil, err
	}
	size := binary.BigEndian.Uint32(length[:])
	if size > dag.MaxBlockSize {
		return nil, fmt.Errorf("%w: a block of %d bytes", dag.ErrMalformed, size)
	}
	block := make([]byte, size)
	if _, err := io.ReadFull(r.body, block); err != nil {
		return nil, err
	}
	// Later blocks may have waited in a buffer, and say nothing of the link.
	if first {
		r.client.gauge.observe(answered.Sub(asked), len(block), time.Since(answered))
	}
	if r.coming, r.listed = r.coming[1:], r.listed-1; r.listed == 0 {
		_, _ = r.body.Read(length[:]) // seeing the end lets the connection be used again
		r.closeBody()
	}
	return block, nil
}

func (r *Run) ask() error {
	api, err := r.client.peers.API(ledger.Provider, r.provider)
	if err != nil {
		return err
	}
	var list protocol.BlockList
	for _, id := range r.coming[:min(len(r.coming), protocol.MostListedBlocks)] {
		list.CIDs = append(list.CIDs, id.String())
	}
	body, err := json.Marshal(list)
	if err != nil {
		return err
	}
	response, err := api.Do(r.ctx, http.MethodPost, protocol.BlocksRoute, http.Header{"Content-Type": {"application/json"}}, bytes.NewReader(body)) //nolint:bodyclose // closeBody does
	if err == nil {
		r.body, r.listed = response.Body, len(list.CIDs)
	}
	return err
}

// Together returns checked blocks that are expected to be small: all of them, or those before a failure.
func (c *Client) Together(ctx context.Context, provider common.Address, ids []cid.Cid) (blocks [][]byte, _ error) {
	const mostBytes = 8 << 20
	ctx, cancel := context.WithTimeout(ctx, 2*peers.Timeout)
	defer cancel()
	run := c.Run(ctx, provider, ids)
	defer run.Close()
	size := 0
	for _, id := range ids {
		block, err := run.read()
		if err == nil {
			err = dag.Check(id, block)
		}
		if size += len(block); err == nil && size > mostBytes {
			err = fmt.Errorf("%w: small items have more than %d bytes", dag.ErrMalformed, mostBytes)
		}
		if err != nil {
			return blocks, err
		}
		blocks = append(blocks, block)
	}
	return blocks, nil
}
