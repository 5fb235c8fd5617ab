// Package netguard keeps addresses that other parties supply from reaching the local network.
package netguard

import (
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
	"syscall"
	"time"
)

// ErrForbidden means that an address is not public and was not allowed.
var ErrForbidden = errors.New("not a public address; --allow-network permits it")

// Loopback allows this machine.
var Loopback = Guard{netip.MustParsePrefix("127.0.0.0/8"), netip.MustParsePrefix("::1/128")}

// reserved lists what netip counts as global although it is internal, or wraps an IPv4 address that may be.
var reserved = Guard{
	netip.MustParsePrefix("0.0.0.0/8"), netip.MustParsePrefix("100.64.0.0/10"),
	netip.MustParsePrefix("192.0.0.0/24"), netip.MustParsePrefix("198.18.0.0/15"),
	netip.MustParsePrefix("240.0.0.0/4"), netip.MustParsePrefix("::/96"),
	netip.MustParsePrefix("64:ff9b::/32"), netip.MustParsePrefix("2001::/32"),
	netip.MustParsePrefix("2002::/16"), netip.MustParsePrefix("fec0::/10"),
}

// Guard allows public addresses and the networks that it lists.
type Guard []netip.Prefix

// Check returns ErrForbidden for an address that must not be dialled.
func (g Guard) Check(ip netip.Addr) error {
	ip = ip.Unmap().WithZone("")
	if g.lists(ip) || ip.IsGlobalUnicast() && !ip.IsPrivate() && !reserved.lists(ip) {
		return nil
	}
	return fmt.Errorf("%s is %w", ip, ErrForbidden)
}

func (g Guard) lists(ip netip.Addr) bool {
	return slices.ContainsFunc(g, func(network netip.Prefix) bool { return network.Contains(ip) })
}

// Client returns an HTTP client that follows no redirect and uses no proxy. It checks each address
// as it is dialled, so a name that changes its answer gains nothing.
func (g Guard) Client() *http.Client {
	dialer := &net.Dialer{Timeout: 10 * time.Second, Control: func(_, address string, _ syscall.RawConn) error {
		target, err := netip.ParseAddrPort(address)
		if err != nil {
			return err
		}
		return g.Check(target.Addr())
	}}
	return &http.Client{
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: &http.Transport{
			DialContext:            dialer.DialContext,
			TLSHandshakeTimeout:    10 * time.Second,
			IdleConnTimeout:        time.Minute,
			MaxIdleConnsPerHost:    32,
			MaxResponseHeaderBytes: 16 << 10,
			DisableCompression:     true,
		},
	}
}

// ClientThrough is Client by way of an HTTP or SOCKS proxy, which may be at any address. The proxy looks a
// name up for itself, so it must not be one that can reach what the guard forbids.
func (g Guard) ClientThrough(proxy *url.URL) *http.Client {
	client := g.Client()
	transport := client.Transport.(*http.Transport)
	transport.DialContext = (&net.Dialer{Timeout: 10 * time.Second}).DialContext
	transport.Proxy = func(r *http.Request) (*url.URL, error) {
		addresses, err := net.DefaultResolver.LookupNetIP(r.Context(), "ip", r.URL.Hostname())
		for _, address := range addresses {
			err = errors.Join(err, g.Check(address))
		}
		return proxy, err
	}
	return client
}

// BaseURL checks that text is an http or https URL that routes can be appended to, and returns it
// without a final slash.
func BaseURL(text string) (string, error) {
	parsed, err := url.Parse(text)
	if err != nil || (parsed.Scheme != "http" && parsed.Scheme != "https") || parsed.Hostname() == "" ||
		parsed.User != nil || strings.ContainsAny(text, "?#") {
		return "", errors.New("not an http or https URL without user, query or fragment")
	}
	return strings.TrimRight(parsed.String(), "/"), nil
}

func (g *Guard) String() string {
	networks := make([]string, len(*g))
	for i, network := range *g {
		networks[i] = network.String()
	}
	return strings.Join(networks, ",")
}

// Set makes a Guard a command-line flag that takes networks apart or with commas between.
func (g *Guard) Set(text string) error {
	for field := range strings.SplitSeq(text, ",") {
		network, err := netip.ParsePrefix(strings.TrimSpace(field))
		if err != nil {
			return fmt.Errorf("%q is not a network such as 10.0.0.0/8", field)
		}
		*g = append(*g, network)
	}
	return nil
}

// Type names the flag's value in help.
func (*Guard) Type() string { return "networks" }
