package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"net/url"
	"path/filepath"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/edgepact/edgepact/cmd/edgepact/internal/dev"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
)

const defaultData = "edgepact-data"

// clientFlags finds a market: through the folder of a dev market or a service, or by its addresses.
type clientFlags struct {
	data, api, token, tokenFile, rpc, rpcHeader, deployment string
}

func (c *clientFlags) addAPI(flags *pflag.FlagSet) {
	c.addData(flags)
	flags.StringVar(&c.token, "token", "", "the token for --api; better given as $EDGEPACT_TOKEN")
	flags.StringVar(&c.tokenFile, "token-file", "", "`file` with the token for --api")
}

func (c *clientFlags) addChain(flags *pflag.FlagSet) {
	c.addData(flags)
	rpcFlags(flags, &c.rpc, &c.rpcHeader, "", " (default: the dev market's, or "+defaultRPC+")")
	flags.StringVar(&c.deployment, "deployment", "", "`file` that \"edgepact deploy\" wrote (default: the dev market's, or ask --api)")
}

func (c *clientFlags) addData(flags *pflag.FlagSet) {
	flags.StringVar(&c.data, "data", defaultData, "data `folder` of a dev market or a service")
	flags.StringVar(&c.api, "api", "", "a provider's `URL`, in place of --data")
}

// endpoint is the API of a running service. Its role is empty if only its URL was given.
type endpoint struct {
	web.Peer
	role, token string
}

func newEndpoint(role, api, token string) endpoint {
	return endpoint{web.Peer{Client: http.DefaultClient, URL: api, Header: web.Bearer(token)}, role, token}
}

// serviceIn returns the service that runs in a data folder.
func serviceIn(dir string) (endpoint, error) {
	running, err := service.ReadRunning(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return endpoint{}, fmt.Errorf("nothing is running in %s: start \"edgepact dev\" or a service with that --data, or give --api", dir)
	}
	if err != nil {
		return endpoint{}, err
	}
	token, err := keys.ReadSecret(service.TokenPath(dir))
	return newEndpoint(running.Role, running.API, token), err
}

// devServices returns a dev market's provider, edges and coordinator.
func devServices(dir string, info dev.Info) ([]endpoint, error) {
	services := []endpoint{newEndpoint(ledger.Provider.String(), info.Provider, info.Token)}
	for _, edge := range info.Edges {
		services = append(services, newEndpoint(ledger.Edge.String(), edge.Admin, edge.Token))
	}
	if info.Coordinator == "" {
		return services, nil
	}
	coordinator, err := serviceIn(filepath.Join(dir, ledger.Coordinator.String()))
	return append(services, coordinator), err
}

// services returns the one that --api names, or those that run in --data.
func (c *clientFlags) services() (_ []endpoint, err error) {
	if c.api == "" {
		info, err := dev.ReadInfo(c.data)
		if errors.Is(err, fs.ErrNotExist) {
			only, err := serviceIn(c.data)
			return []endpoint{only}, err
		}
		if err != nil {
			return nil, err
		}
		return devServices(c.data, info)
	}
	token := c.token
	if c.tokenFile != "" {
		if token, err = keys.ReadSecret(c.tokenFile); err != nil {
			return nil, err
		}
	}
	api, err := netguard.BaseURL(c.api)
	if err != nil {
		return nil, fmt.Errorf("--api is %w", err)
	}
	return []endpoint{newEndpoint("", api, token)}, nil
}

// provider returns the provider's API, and its token.
func (c *clientFlags) provider() (_ web.Peer, token string, _ error) {
	services, err := c.services()
	if err != nil {
		return web.Peer{}, "", err
	}
	if role := services[0].role; role != "" && role != ledger.Provider.String() {
		return web.Peer{}, "", fmt.Errorf("the %s runs in %s, and this command needs a provider", role, c.data)
	}
	return services[0].Peer, services[0].token, nil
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
			if errors.Is(err, fs.ErrNotExist) {
				return nil, d, fmt.Errorf("no dev market is running in %s: start one, give the --data of a service that \"edgepact init\" made, or give --rpc and --deployment", c.data)
			}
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
	if client, err = chain.DialWithHeaders(rpc, c.rpcHeader); err != nil {
		return nil, d, err
	}
	if err := d.Check(ctx, client); err != nil {
		return client, d, err
	}
	// What "20 USDT" is worth is taken from the token itself, whoever wrote the deployment.
	d.Token, err = d.ReadUnit(ctx, client)
	return client, d, err
}

func isLoopback(address string) bool {
	parsed, err := url.Parse(address)
	return err == nil && web.IsLoopbackHost(parsed.Host)
}

// providerCall returns a command that runs with a provider's API, and with its amounts read in that provider's market.
func providerCall(cmd *cobra.Command, run func(provider web.Peer, market publish.Market, args []string) error) *cobra.Command {
	var client clientFlags
	client.addAPI(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		provider, _, err := client.provider()
		if err != nil {
			return err
		}
		market, err := publish.ReadMarket(cmd.Context(), provider)
		if err == nil {
			err = resolveAmounts(cmd.Flags(), market.Deployment)
		}
		if err != nil {
			return err
		}
		return run(provider, market, args)
	}
	return cmd
}
