package rig

import (
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rpc"
	"golang.org/x/time/rate"
)

// Node is anvil behind a proxy that makes it behave like another kind of node.
type Node struct {
	Profile
	URL string
	// Calls counts the JSON-RPC calls that have come, and Limited those that met the rate limit.
	Calls, Limited atomic.Int64

	anvil   *rpc.Client
	now     func() time.Time
	limiter *rate.Limiter
	fillers fillers
	history atomic.Uint64
	queries atomic.Int64
}

type call struct {
	ID     json.RawMessage
	Method string
	Params []any
}

// Behind puts a profile in front of a chain. Its rate limit goes by the clock now.
func (c *Chain) Behind(t testing.TB, p Profile, now func() time.Time) *Node {
	anvil, err := rpc.DialOptions(t.Context(), c.URL, rpc.WithHTTPClient(&http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: 16}}))
	if err != nil {
		t.Fatal(err)
	}
	n := &Node{Profile: p, anvil: anvil, now: now, limiter: rate.NewLimiter(rate.Limit(p.UnitsPerSecond), int(p.UnitsPerSecond))}
	n.Prune(p.History)
	if p.DataFee > 0 {
		// The code answers with the fee times the word that holds the length of getL1Fee's bytes.
		c.Call(nil, "anvil_setCode", "0x420000000000000000000000000000000000000F", fmt.Sprintf("0x60243563%08x025f5260205ff3", p.DataFee))
	}
	proxy := NewProxy(t, c.URL)
	proxy.Set(func(w http.ResponseWriter, r *http.Request, _ http.Handler) { n.serve(w, r) })
	n.URL = proxy.URL
	return n
}

// Prune sets how many blocks the node keeps from now on.
func (n *Node) Prune(keep uint64) { n.history.Store(keep) }

func (n *Node) serve(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	calls := make([]call, 1)
	isBatch := json.Unmarshal(body, &calls[0]) != nil
	if isBatch && json.Unmarshal(body, &calls) != nil {
		http.Error(w, "not JSON-RPC", http.StatusBadRequest)
		return
	}
	n.Calls.Add(int64(len(calls)))
	weight := 0
	for _, c := range calls {
		weight += units(c.Method)
	}
	w.Header().Set("Content-Type", "application/json")
	refuse := func(status int, refusal Refusal) {
		w.WriteHeader(status)
		_ = json.NewEncoder(w).Encode(map[string]any{"jsonrpc": "2.0", "id": nil, "error": refusal})
	}
	switch {
	case n.Header != "" && r.Header.Get(n.Header) != n.Key:
		refuse(http.StatusUnauthorized, Refusal{Code: -32600, Message: fmt.Sprintf("invalid key %s at %s", r.Header.Get(n.Header), r.URL)})
	case n.MaxBatch > 0 && len(calls) > n.MaxBatch:
		refuse(http.StatusOK, Refusal{Code: -32014, Message: fmt.Sprintf("maximum %d calls in 1 batch", n.MaxBatch)})
	case n.UnitsPerSecond > 0 && !n.limiter.AllowN(n.now(), weight):
		n.Limited.Add(int64(len(calls)))
		refuse(http.StatusTooManyRequests, Refusal{Code: 429, Message: "Your app has exceeded its compute units per second capacity."})
	default:
		var answers []any
		for _, c := range calls {
			result, refusal := n.answer(c)
			answer := map[string]any{"jsonrpc": "2.0", "id": c.ID, "result": result}
			if refusal != nil {
				answer = map[string]any{"jsonrpc": "2.0", "id": c.ID, "error": refusal}
			}
			answers = append(answers, answer)
		}
		if isBatch {
			_ = json.NewEncoder(w).Encode(answers)
		} else {
			_ = json.NewEncoder(w).Encode(answers[0])
		}
	}
}

// ask calls anvil. If that is away, the request's connection is broken.
func (n *Node) ask(method string, params ...any) (result any, _ *Refusal) {
	err := n.anvil.Call(&result, method, params...)
	if refusal, ok := errors.AsType[rpc.Error](err); ok {
		data, _ := errors.AsType[rpc.DataError](err)
		return nil, &Refusal{refusal.ErrorCode(), refusal.Error(), data.ErrorData()}
	}
	if err != nil {
		panic(http.ErrAbortHandler)
	}
	return n.fillers.renumber(result), nil
}

func (n *Node) anvilHead() uint64 {
	head, _ := n.ask("eth_blockNumber")
	return quantity(head)
}

// head counts the filler blocks too.
func (n *Node) head() uint64 { return n.fillers.shown(n.anvilHead()+1) - 1 }

func (n *Node) older(number, kept uint64) bool { return kept > 0 && number+kept < n.head() }

func quantity(value any) uint64 {
	text, _ := value.(string)
	number, _ := hexutil.DecodeUint64(text)
	return number
}

func (n *Node) answer(c call) (any, *Refusal) {
	if slices.Contains(n.Missing, c.Method) {
		return nil, &Refusal{Code: -32601, Message: "Method not found"}
	}
	switch c.Method {
	case "eth_blockNumber":
		return hexutil.Uint64(n.head()), nil
	case "eth_getBlockByNumber":
		return n.block(c.Params[0])
	case "eth_getLogs":
		return n.logs(c.Params[0].(map[string]any))
	case "eth_sendRawTransaction":
		return n.send(c.Params[0].(string))
	case "eth_getBlockReceipts":
		if strings.HasPrefix(c.Params[0].(string), fillerPrefix) {
			return []any{map[string]any{"logs": []any{}}}, nil
		}
	case "eth_call", "eth_getBalance", "eth_getCode":
		if number := quantity(c.Params[1]); number > 0 && (n.older(number, n.States) || number > n.head()) {
			return nil, &Refusal{Code: -32000, Message: "historical state is not available"}
		} else if number > 0 {
			mined, _ := n.fillers.inAnvil(number)
			c.Params[1] = hexutil.Uint64(mined)
		}
	}
	result, refusal := n.ask(c.Method, c.Params...)
	if refusal != nil && refusal.Code == 3 && n.Revert != nil {
		return nil, new(n.Revert(c.Method, fmt.Sprint(cmp.Or[any](refusal.Data, "0x"))))
	}
	if tx, found := result.(map[string]any); found && n.HidesPool && c.Method == "eth_getTransactionByHash" && tx["blockNumber"] == nil {
		return nil, nil
	}
	return result, refusal
}

func (n *Node) block(tag any) (any, *Refusal) {
	number, head := quantity(tag), n.head()
	switch {
	case !strings.HasPrefix(tag.(string), "0x"):
		number = head
	case number > head:
		return nil, nil
	case n.older(number, n.history.Load()):
		return nil, n.Pruned
	}
	mined, past := n.fillers.inAnvil(number)
	result, refusal := n.ask("eth_getBlockByNumber", hexutil.Uint64(mined), false)
	block, found := result.(map[string]any)
	if !found {
		return nil, refusal
	}
	if _, parentPast := n.fillers.inAnvil(number - 1); parentPast > 0 {
		block["parentHash"] = fillerHash(number - 1)
	} else if past > 0 {
		block["parentHash"] = block["hash"]
	}
	if past > 0 {
		block["number"], block["hash"], block["transactions"] = hexutil.Uint64(number), fillerHash(number), []any{}
		block["timestamp"] = hexutil.Uint64(quantity(block["timestamp"]) + past*fillerSeconds)
	}
	if n.Busy || past > 0 {
		block["logsBloom"] = "0x" + strings.Repeat("ff", types.BloomByteLength)
	}
	return block, nil
}

func (n *Node) logs(query map[string]any) (any, *Refusal) {
	if hash, byHash := query["blockHash"].(string); byHash && strings.HasPrefix(hash, fillerPrefix) {
		return []any{}, nil
	} else if byHash {
		return n.ask("eth_getLogs", query)
	}
	first, last, head := quantity(query["fromBlock"]), quantity(query["toBlock"]), n.head()
	if n.MaxLogRange > 0 && last-first >= n.MaxLogRange {
		return nil, &n.RangeTooBig
	}
	if keep := n.history.Load(); n.older(first, keep) {
		if first = head - keep; n.Pruned != nil {
			return nil, n.Pruned
		}
	}
	// A hash of the count, so that no party's queries can fall in step with one backend.
	if sha256.Sum256(fmt.Append(nil, n.queries.Add(1)))[0]%2 == 0 {
		last = min(last, head-min(head, n.Lag))
	}
	from, past := n.fillers.inAnvil(first)
	to, _ := n.fillers.inAnvil(last)
	if from += min(past, 1); from > to {
		return []any{}, nil
	}
	query["fromBlock"], query["toBlock"] = hexutil.Uint64(from), hexutil.Uint64(to)
	return n.ask("eth_getLogs", query)
}

func (n *Node) send(raw string) (any, *Refusal) {
	var tx types.Transaction
	if err := tx.UnmarshalBinary(common.FromHex(raw)); err != nil {
		return nil, &Refusal{Code: -32602, Message: err.Error()}
	}
	if tx.GasTipCap().Cmp(new(big.Int).SetUint64(n.MinTip)) < 0 {
		return nil, &n.TipTooLow
	}
	if fee := new(big.Int).Sub(tx.Cost(), tx.Value()); n.MaxTxFee > 0 && fee.Cmp(new(big.Int).SetUint64(n.MaxTxFee)) > 0 {
		return nil, &n.FeeTooBig
	}
	result, refusal := n.ask("eth_sendRawTransaction", raw)
	for words, own := range map[string]Refusal{"already imported": n.Known, "nonce too low": n.NonceTooLow, "underpriced": n.Underpriced} {
		if refusal != nil && own.Code != 0 && strings.Contains(refusal.Message, words) {
			return nil, &own
		}
	}
	return result, refusal
}
