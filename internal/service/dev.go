package service

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
)

// Dev is what a development market adds to its providers. A service has one wallet, so there
// every other wallet that signs in gets a service of its own.
type Dev struct {
	// Admit returns once the wallet's service is running.
	Admit func(ctx context.Context, wallet common.Address) error
	// Service returns the URL and the API token of an admitted wallet's service.
	Service func(wallet common.Address) (url, token string)
	// Fund gives a wallet test coins.
	Fund func(ctx context.Context, wallet common.Address) error
}
