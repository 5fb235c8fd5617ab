package chain

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/rpc"

	"github.com/edgepact/edgepact/internal/web/problem"
)

var (
	// ErrRateLimited means that the node turns requests away because there are too many.
	ErrRateLimited = errors.New("the node's rate limit is reached")
	// ErrPruned means that the node has dropped blocks that are needed.
	ErrPruned = errors.New("the node has pruned its history")
	// errNoBlock means that the node does not have a block, perhaps because it lags.
	errNoBlock = errors.New("the node does not have the block")
	// errUnavailable means that a gateway answered in the node's place, or that the node has a fault.
	errUnavailable = errors.New("the node is not available")
)

// Codes that nodes agree on.
const (
	codeRevert        = 3
	codePruned        = 4444
	codeNoMethod      = -32601
	codeMethodOff     = -32604
	codeInvalidParams = -32602
	codeInternal      = -32603
)

// rateWords is for gateways that report a rate limit under status 200. Their codes also mean other things.
var rateWords = regexp.MustCompile(`(?i)rate.?limit|too many requests|request (rate|limit)|per second|daily request|compute units|throughput`)

// answer is what came back over HTTP. If err is nil, body is a JSON-RPC result or the node's refusal of the call.
type answer struct {
	body       []byte
	err        error
	retryAfter time.Duration
}

// readAnswer sorts a response by what to do about it. It takes the secrets out of any text that could be shown.
func readAnswer(response *http.Response, data []byte, secrets *strings.Replacer) answer {
	type refusal struct {
		Code    int             `json:"code"`
		Message string          `json:"message"`
		Data    json.RawMessage `json:"data,omitempty"`
	}
	var call struct {
		Result json.RawMessage
		Error  *refusal
	}
	status, isRPC := response.StatusCode, json.Unmarshal(data, &call) == nil
	if isRPC && status == http.StatusOK && call.Error == nil && call.Result != nil {
		return answer{body: data}
	}
	said := refusal{Code: codeInternal, Message: fmt.Sprintf("HTTP %d %s", status, http.StatusText(status))}
	if isRPC = isRPC && call.Error != nil; isRPC {
		said = *call.Error
		said.Message = problem.Clean(secrets.Replace(said.Message))
	}
	seconds, _ := strconv.ParseUint(response.Header.Get("Retry-After"), 10, 16) // a date counts as none
	failed := answer{retryAfter: time.Duration(seconds) * time.Second}
	switch {
	case len(data) > maxAnswerBytes:
		said.Message = fmt.Sprintf("the answer has more than %d bytes", maxAnswerBytes)
	case status == http.StatusTooManyRequests || said.Code == http.StatusTooManyRequests || rateWords.MatchString(said.Message) && !revertWords.MatchString(said.Message):
		failed.err = fmt.Errorf("%w: %s", ErrRateLimited, said.Message)
	case status == http.StatusUnauthorized || status == http.StatusForbidden && !isRPC:
		failed.err = fmt.Errorf("the node refuses the API key, or wants one: %s", said.Message)
	case status == http.StatusBadRequest || status == http.StatusRequestEntityTooLarge || isRPC && status <= http.StatusInternalServerError:
	case status >= http.StatusInternalServerError:
		failed.err = fmt.Errorf("%w: %s", errUnavailable, said.Message)
	default:
		failed.err = fmt.Errorf("the answer is not JSON-RPC: %s", said.Message)
	}
	if failed.err == nil {
		failed.body, failed.err = json.Marshal(map[string]any{"jsonrpc": "2.0", "id": nil, "error": said})
	}
	return failed
}

// refused reports whether a node took a call and answered it with an error.
func refused(err error) bool {
	_, byNode := errors.AsType[rpc.Error](err)
	return byNode
}

func hasCode(err error, code int) bool {
	refusal, ok := errors.AsType[rpc.Error](err)
	return ok && refusal.ErrorCode() == code
}

// notePruning marks a node's refusal as ErrPruned, if it says so.
func notePruning(err error) error {
	if hasCode(err, codePruned) || refused(err) && strings.Contains(strings.ToLower(err.Error()), "prun") {
		return fmt.Errorf("%w: %w", ErrPruned, err)
	}
	return err
}
