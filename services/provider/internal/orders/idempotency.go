package orders

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/crypto"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const maxIdempotencyKey = 255

// Idempotent lets a request that sends a transaction be repeated under its Idempotency-Key. The handler
// gives its call the intent, which is nil without a key. A request that was refused before
// anything was sent leaves no trace, so its key is free again.
func (a *API) Idempotent(handle func(*gin.Context, *chain.Intent) (any, error)) func(*gin.Context) (any, error) {
	return func(c *gin.Context) (any, error) {
		keys := c.Request.Header.Values(protocol.IdempotencyHeader)
		if len(keys) == 0 {
			return handle(c, nil)
		}
		if len(keys) > 1 || keys[0] == "" || len(keys[0]) > maxIdempotencyKey {
			return nil, problem.New(http.StatusBadRequest, "malformed-request", "give one %s, of 1 to %d characters", protocol.IdempotencyHeader, maxIdempotencyKey)
		}
		body, err := web.ReadBody(c.Writer, c.Request, web.MaxBody)
		if err != nil {
			return nil, err
		}
		c.Request.Body = io.NopCloser(bytes.NewReader(body))
		asked := chain.Intent{Key: crypto.Keccak256Hash([]byte(keys[0])), Request: crypto.Keccak256Hash([]byte(c.Request.URL.Path), []byte{0}, body)}

		if _, busy := a.keysInUse.LoadOrStore(asked.Key, true); busy {
			return nil, problem.New(http.StatusConflict, "request-in-progress", "a request with this %s is still being answered: try again later", protocol.IdempotencyHeader)
		}
		defer a.keysInUse.Delete(asked.Key)
		ctx, cancel := context.WithTimeout(c.Request.Context(), transactTimeout)
		defer cancel()
		earlier, found, err := a.sender.Intent(ctx, asked.Key)
		switch {
		case err != nil:
			return nil, err
		case !found:
			return handle(c, &asked)
		case earlier.Request != asked.Request:
			return nil, problem.New(http.StatusUnprocessableEntity, "idempotency-key-reused", "this %s was used for another route or body", protocol.IdempotencyHeader)
		case earlier.MinedAt.IsZero() || a.follower.SyncTo(ctx, earlier.Block) != nil:
			return nil, transactionPending(earlier.Order)
		case earlier.Block == 0:
			return nil, problem.New(http.StatusConflict, "contract-refused", "the transaction of this %s did not succeed: a new try needs a new key", protocol.IdempotencyHeader)
		}
		c.Header("Idempotency-Replayed", "true")
		return a.changedOrder(c, earlier.Order)
	}
}

// ForgetKeys removes old idempotency keys from the journal, at most once an hour.
func (a *API) ForgetKeys(context.Context) error {
	if a.market.Since(a.keysForgottenAt) <= time.Hour {
		return nil
	}
	if err := a.sender.ForgetIntents(); err != nil {
		return fmt.Errorf("forget old idempotency keys: %w", err)
	}
	a.keysForgottenAt = a.market.Now()
	return nil
}
