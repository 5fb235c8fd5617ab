package names

import (
	"fmt"
	"net"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/idna"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const maxHosts = 16

func foldHost(host string) string { return strings.ToLower(strings.TrimSuffix(host, ".")) }

func isDNSName(host string) bool {
	isBad := func(label string) bool { return protocol.CheckName(label) != nil }
	return len(host) <= 253 && net.ParseIP(host) == nil && !slices.ContainsFunc(strings.Split(host, "."), isBad)
}

// loadHosts reads which hosts have been sites', and adds the present sites' domain.
func (r *Registry) loadHosts() error {
	hosts, err := r.hostTable.List(nil)
	if err != nil {
		return fmt.Errorf("load the sites' hosts: %w", err)
	}
	for _, host := range hosts {
		if strings.HasPrefix(host, ".") {
			r.domains = append(r.domains, host)
		} else {
			r.byHost[host] = ""
		}
	}
	if _, wasSite := r.byHost[foldHost(r.own.Hostname())]; wasSite {
		return fmt.Errorf("the host of --url, %s, has been a site's, whose scripts could act as the console there: use another", r.own.Hostname())
	}
	if domain := "." + r.SitesDomain; r.SitesDomain != "" && !slices.Contains(r.domains, domain) {
		r.domains = append(r.domains, domain)
		return r.Journal.Write(r.hostTable.Put([]byte(domain), domain))
	}
	return nil
}

// AtHost returns the name that a Host header stands for, and whether the host is a site's at all. Such a
// host never leads to the console or the API, even if its name is gone or has given it up, since the site's service worker
// stays in its visitors' browsers.
func (r *Registry) AtHost(header string) (name string, isSite bool) {
	host := foldHost((&url.URL{Host: header}).Hostname())
	if host == foldHost(r.own.Hostname()) {
		return "", false
	}
	r.mu.RLock()
	defer r.mu.RUnlock()
	name, isSite = r.byHost[host]
	if label, inDomain := strings.CutSuffix(host, "."+r.SitesDomain); name == "" && inDomain && r.SitesDomain != "" {
		return label, true
	}
	return name, isSite || slices.ContainsFunc(r.domains, func(domain string) bool { return strings.HasSuffix(host, domain) })
}

// hostsOf returns a name's hosts, its own choices first.
func (r *Registry) hostsOf(n *Name) []string {
	if host := n.Name + "." + r.SitesDomain; r.SitesDomain != "" && host != foldHost(r.own.Hostname()) {
		return append(slices.Clip(n.Hosts), host)
	}
	return n.Hosts
}

// Hosts returns those of all names.
func (r *Registry) Hosts() (hosts []string) {
	for _, n := range r.all() {
		if !n.Removed {
			hosts = append(hosts, r.hostsOf(n)...)
		}
	}
	return hosts
}

// checkHosts returns the hosts for a name as they come in a Host header.
func (r *Registry) checkHosts(name string, given []string) (hosts []string, _ error) {
	if len(given) > maxHosts {
		return nil, malformed("a name has at most %d hosts", maxHosts)
	}
	for _, text := range given {
		host, err := idna.Lookup.ToASCII(foldHost(text))
		other, taken := r.AtHost(host)
		switch {
		case err != nil || !isDNSName(host):
			return nil, malformed("the host %.100q is not a DNS name such as www.example.org, without a scheme or a port", text)
		case host == foldHost(r.own.Hostname()) || host == "localhost":
			return nil, malformed("the console is at %s, and a site must have a host of its own", host)
		// Two labels below the sites' domain, a host is no name's own.
		case taken && other != name && protocol.CheckName(other) == nil:
			return nil, problem.New(http.StatusConflict, "host-taken", "the host %s is for the name %q", host, other)
		case !slices.Contains(hosts, host):
			hosts = append(hosts, host)
		}
	}
	return hosts, nil
}

// siteURL returns where a name is at the top of a host, or "".
func (r *Registry) siteURL(n *Name) string {
	hosts := r.hostsOf(n)
	if len(hosts) == 0 {
		return ""
	}
	if r.own.Port() != "" {
		return r.own.Scheme + "://" + net.JoinHostPort(hosts[0], r.own.Port()) + "/"
	}
	return r.own.Scheme + "://" + hosts[0] + "/"
}
