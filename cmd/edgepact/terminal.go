package main

import (
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/services/terminal"
)

// terminalFlags sets up the terminal of a command that fetches content.
type terminalFlags struct {
	client   clientFlags
	key      keyFlags
	allowed  netguard.Guard
	patience time.Duration
	// progress, if set, follows downloads.
	progress func(path string, done, size int64)
}

func (t *terminalFlags) add(flags *pflag.FlagSet) {
	t.client.addAPI(flags)
	t.key.add(flags, "the terminal (default: a throw-away key)")
	flags.Var(&t.allowed, "allow-network", "private networks in which edges may be dialled (loopback is, if the provider is there)")
	flags.DurationVar(&t.patience, "patience", 0, "how long to try edges without progress (default 30s)")
}

func (t *terminalFlags) open(cmd *cobra.Command) (*terminal.Client, error) {
	provider, token, err := t.client.provider()
	if err != nil {
		return nil, err
	}
	cfg := terminal.Config{Subscription: terminal.Subscribe(provider.URL, token), AllowNetworks: t.allowed, Patience: t.patience, Progress: t.progress}
	if isLoopback(provider.URL) {
		cfg.AllowNetworks = append(cfg.AllowNetworks, netguard.Loopback...)
	}
	if t.key.path != "" {
		if cfg.Key, err = t.key.load(cmd); err != nil {
			return nil, err
		}
	}
	return terminal.New(cfg)
}
