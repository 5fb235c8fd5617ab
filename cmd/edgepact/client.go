package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"

	"github.com/spf13/pflag"

	"github.com/edgepact/edgepact/cmd/edgepact/internal/dev"
	"github.com/edgepact/edgepact/internal/chain"
	"github.com/edgepact/edgepact/internal/keys"
	"github.com/edgepact/edgepact/internal/netguard"
	"github.com/edgepact/edgepact/internal/web"
)

const defaultData = "edgepact-data"

// clientFlags finds a market: through a dev market's folder, or by its addresses.
type clientFlags struct {
	data, api, token, tokenFile, rpc, deployment string
}

func (c *clientFlags) addAPI(flags *pflag.FlagSet) {
	c.addData(flags)
	flags.StringVar(&c.token, "token", "", "the provider's API token; better given as $EDGEPACT_TOKEN")
	flags.StringVar(&c.tokenFile, "token-file", "", "`file` with the provider's API token")
}

func (c *clientFlags) addChain(flags *pflag.FlagSet) {
	c.addData(flags)
	flags.StringVar(&c.rpc, "rpc", "", "the chain's HTTP `URL` (default: the dev market's, or "+defaultRPC+")")
	flags.StringVar(&c.deployment, "deployment", "", "`file` that \"edgepact deploy\" wrote (default: the dev market's, or ask --api)")
}

func (c *clientFlags) addData(flags *pflag.FlagSet) {
	flags.StringVar(&c.data, "data", defaultData, "`folder` of a running dev market")
	flags.StringVar(&c.api, "api", "", "a provider's `URL`, in place of --data")
}

// provider returns the provider's API, and its token.
func (c *clientFlags) provider() (_ web.Peer, token string, err error) {
	api, token := c.api, c.token
	if c.tokenFile != "" {
		if token, err = keys.ReadSecret(c.tokenFile); err != nil {
			return web.Peer{}, "", err
		}
	}
	if api == "" {
		info, err := dev.ReadInfo(c.data)
		if err != nil {
			return web.Peer{}, "", err
		}
		api, token = info.Provider, cmp.Or(token, info.Token)
	}
	if api, err = netguard.BaseURL(api); err != nil {
		return web.Peer{}, "", fmt.Errorf("--api is %w", err)
	}
	return web.Peer{Client: http.DefaultClient, URL: api, Header: web.Bearer(token)}, token, nil
}

// market returns a client of the chain, once it has made sure that the market is on it.
func (c *clientFlags) market(ctx context.Context) (client *chain.Client, d chain.Deployment, err error) {
	rpc := cmp.Or(c.rpc, defaultRPC)
	switch {
	case c.deployment != "":
		d, err = chain.LoadDeployment(c.deployment)
	case c.api != "":
		var provider web.Peer
		if provider, _, err = c.provider(); err == nil {
			err = provider.Call(ctx, http.MethodGet, "/deployment.json", nil, &d)
		}
	default:
		if c.rpc == "" {
			info, err := dev.ReadInfo(c.data)
			if err != nil {
				return nil, d, err
			}
			rpc = info.RPC
		}
		if d, err = chain.LoadDeployment(dev.DeploymentPath(c.data)); err != nil {
			err = errors.Join(err, errors.New("give --deployment or --api to name the market"))
		}
	}
	if err != nil {
		return nil, d, err
	}
	if client, err = chain.Dial(rpc); err != nil {
		return nil, d, err
	}
	return client, d, d.Check(ctx, client)
}

func isLoopback(address string) bool {
	parsed, err := url.Parse(address)
	return err == nil && (parsed.Hostname() == "localhost" || net.ParseIP(parsed.Hostname()).IsLoopback())
}
