package web

import (
	"net"
	"net/http"
	"net/url"
)

// FromOtherSite reports whether a browser made a request for a page of another origin. Another
// port of the same host counts, since that is where an edge serves published pages.
func FromOtherSite(r *http.Request) bool {
	if site := r.Header.Get("Sec-Fetch-Site"); site != "" {
		return site != "same-origin" && site != "none"
	}
	origin := r.Header.Get("Origin")
	return origin != "" && origin != "http://"+r.Host && origin != "https://"+r.Host
}

// IsLoopbackHost reports whether a host, with or without a port, can only mean this machine. A
// name that merely resolves to it does not: any site can make its own name do that.
func IsLoopbackHost(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	return name == "localhost" || net.ParseIP(name).IsLoopback()
}
