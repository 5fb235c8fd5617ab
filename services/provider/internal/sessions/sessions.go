// Package sessions decides who may use a provider's API: holders of its token, and its wallet once
// that has signed in.
package sessions

import (
	"crypto/rand"
	"crypto/sha256"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"
	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	signInLifetime   = 10 * time.Minute
	sessionLifetime  = 12 * time.Hour
	maxSignIns       = 4096
	maxSessions      = 256
	signInsPerSecond = 5
)

// session lets a wallet use the API. Its token travels in a header: a cookie would also be sent
// to the other ports of this host, and for other sites' pages.
type session struct {
	Wallet    common.Address `json:"wallet"`
	ExpiresAt time.Time      `json:"expires_at"`
}

// Config says whom to admit.
type Config struct {
	// Wallet is the provider's, and Token its API token.
	Wallet common.Address
	Token  string
	// URL is the provider's address, which a sign-in names.
	URL string
	// Guests is nil, except in a development market.
	Guests *Guests
}

// Sessions are kept in memory only, so a restart signs everybody out.
type Sessions struct {
	market *market.View
	config Config

	signIns   *lru.Cache[string, protocol.SignIn]
	byToken   *lru.Cache[[sha256.Size]byte, session]
	approvals *lru.Cache[string, approval]
	limits    *web.Limiter[netip.Addr]
}

// New returns a set with no session.
func New(view *market.View, config Config) *Sessions {
	// Only a size below one fails.
	signIns, _ := lru.New[string, protocol.SignIn](maxSignIns)
	byToken, _ := lru.New[[sha256.Size]byte, session](maxSessions)
	approvals, _ := lru.New[string, approval](maxSessions)
	return &Sessions{view, config, signIns, byToken, approvals, web.NewLimiter[netip.Addr](signInsPerSecond)}
}

func tokenKey(r *http.Request) [sha256.Size]byte {
	_, token, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	return sha256.Sum256([]byte(token))
}

func (s *Sessions) current(r *http.Request) (session, bool) {
	current, found := s.byToken.Get(tokenKey(r))
	return current, found && !s.market.Now().After(current.ExpiresAt)
}

// Authenticate admits the API token and the wallet's sessions.
func (s *Sessions) Authenticate(c *gin.Context) {
	current, found := s.current(c.Request)
	var err error
	switch method := c.Request.Method; {
	case !found:
		err = web.CheckToken(c.Writer, c.Request, s.config.Token)
	case method != http.MethodGet && strings.HasPrefix(c.FullPath(), namesRoute):
		err = s.checkApproval(c, current)
	// Whoever tricks a wallet into signing in must not be able to spend with the agent key.
	case method == http.MethodDelete || method == http.MethodPost && strings.HasPrefix(c.FullPath(), "/v1/orders"):
		err = problem.New(http.StatusForbidden, "token-only", "this route needs the API token; a session changes orders through /v1/wallet")
	}
	if err != nil {
		problem.Write(c.Writer, err)
		c.Abort()
	} else if found && current.Wallet != s.config.Wallet {
		s.forward(c, current.Wallet)
		c.Abort()
	}
}

// PostSignIn gives a wallet the message to sign. The provider keeps its own copy, so it never parses one.
func (s *Sessions) PostSignIn(c *gin.Context) (any, error) {
	var request struct {
		Wallet common.Address `json:"wallet"`
	}
	if err := s.readAnonymous(c, &request); err != nil {
		return nil, err
	}
	if request.Wallet == (common.Address{}) {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", `"wallet" is required`)
	}
	if request.Wallet != s.config.Wallet && s.config.Guests == nil {
		return nil, problem.New(http.StatusForbidden, "wrong-wallet", "this provider belongs to the wallet %s: choose that account", s.config.Wallet)
	}
	site, err := s.site(c.Request)
	if err != nil {
		return nil, err
	}
	now, domain := s.market.Now(), s.market.SigningDomain()
	signIn := protocol.SignIn{Wallet: request.Wallet, Site: site, Nonce: rand.Text(), Issued: now, Expiry: now.Add(signInLifetime)}
	s.signIns.Add(signIn.Nonce, signIn)
	return gin.H{"nonce": signIn.Nonce, "message": domain.SignInText(signIn), "typed_data": domain.SignInTypedData(signIn)}, nil
}

// site returns the origin that a sign-in names. It is never one that the caller made up, or a page
// elsewhere could have the wallet sign a message that opens a session here.
func (s *Sessions) site(r *http.Request) (url.URL, error) {
	own, err := url.Parse(s.config.URL)
	if err != nil {
		return url.URL{}, err
	}
	// A browser writes an origin in lower case and without its scheme's own port, and a wallet compares the message with that.
	host := strings.TrimSuffix(strings.ToLower(own.Host), map[string]string{"http": ":80", "https": ":443"}[own.Scheme])
	site, origin := url.URL{Scheme: own.Scheme, Host: host}, r.Header.Get("Origin")
	if origin == "" || strings.EqualFold(origin, site.String()) {
		return site, nil
	}
	if page, err := url.Parse(origin); err == nil && page.Host == r.Host && web.IsLoopbackHost(page.Host) && web.Origin(r).IsLoopback() {
		return url.URL{Scheme: page.Scheme, Host: page.Host}, nil
	}
	return site, problem.New(http.StatusForbidden, "wrong-site", "sign in at %s/console/, the address that this provider has as its --url", site.String())
}

// PostSession exchanges a signed sign-in for a session's token.
func (s *Sessions) PostSession(c *gin.Context) (any, error) {
	var request struct {
		Nonce     string             `json:"nonce"`
		Signature protocol.Signature `json:"signature"`
	}
	if err := s.readAnonymous(c, &request); err != nil {
		return nil, err
	}
	signIn, _ := s.signIns.Peek(request.Nonce)
	if !s.signIns.Remove(request.Nonce) || s.market.Now().After(signIn.Expiry) {
		return nil, problem.New(http.StatusForbidden, "sign-in-expired", "the sign-in is unknown, used or older than %.0f minutes: start again", signInLifetime.Minutes())
	}
	if s.market.SigningDomain().VerifySignIn(signIn, request.Signature) != nil {
		return nil, problem.New(http.StatusForbidden, "bad-signature", "the sign-in was not signed by %s", signIn.Wallet)
	}
	if signIn.Wallet != s.config.Wallet {
		if err := s.config.Guests.Admit(c.Request.Context(), signIn.Wallet); err != nil {
			return nil, err
		}
	}
	token, opened := rand.Text(), session{signIn.Wallet, s.market.Now().Add(sessionLifetime).UTC().Truncate(time.Second)}
	s.byToken.Add(sha256.Sum256([]byte(token)), opened)
	return struct {
		Token string `json:"token"`
		session
	}{token, opened}, nil
}

// DeleteSession ends the session that the request carries.
func (s *Sessions) DeleteSession(c *gin.Context) (any, error) {
	s.byToken.Remove(tokenKey(c.Request))
	return struct{}{}, nil
}

func (s *Sessions) readAnonymous(c *gin.Context, request any) error {
	if err := s.limits.Check(web.Origin(c.Request)); err != nil {
		return err
	}
	return web.ReadJSON(c.Writer, c.Request, 4<<10, request)
}
