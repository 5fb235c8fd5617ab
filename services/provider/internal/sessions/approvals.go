package sessions

import (
	"bytes"
	"crypto/rand"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"
	"unicode"

	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// A change of a name decides what viewers are served, and can spend with the agent key. So a session is
// not enough for it: the wallet signs a text that shows the very request.
const (
	approvalHeader = "Edgepact-Approval"
	namesRoute     = "/v1/names/"
	maxApproved    = 4 << 10
)

// ApprovalRequest is a request that a session is about to make.
type ApprovalRequest struct {
	Method string `json:"method"`
	Path   string `json:"path"`
	Body   string `json:"body"`
}

type approval struct {
	ApprovalRequest
	session session
	text    string
	expiry  time.Time
}

// PostApproval gives a session's wallet the text to sign for one request.
func (s *Sessions) PostApproval(c *gin.Context) (any, error) {
	current, found := s.current(c.Request)
	if !found {
		return nil, problem.New(http.StatusUnauthorized, "unauthorized", "only a session needs approvals: sign in")
	}
	var request ApprovalRequest
	if err := web.ReadJSON(c.Writer, c.Request, maxApproved, &request); err != nil {
		return nil, err
	}
	// A line break or a change of direction could make the text look like another.
	if !strings.HasPrefix(request.Path, namesRoute) || strings.ContainsFunc(request.Method+request.Path+request.Body, func(r rune) bool { return !unicode.IsPrint(r) }) {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", "an approval is for a request to %s, on one line", namesRoute)
	}
	nonce := rand.Text()
	a := approval{request, current, fmt.Sprintf("Change a name at %s.\n\nThis decides what its viewers are served, and may open or close orders with the money of %s.\n\n%s %s\n%s\n\nNonce: %s",
		s.config.URL, current.Wallet, request.Method, request.Path, request.Body, nonce), s.market.Now().Add(signInLifetime)}
	s.approvals.Add(nonce, a)
	return gin.H{"nonce": nonce, "message": a.text}, nil
}

// checkApproval takes "NONCE SIGNATURE" in a header, once.
func (s *Sessions) checkApproval(c *gin.Context, current session) error {
	body, err := web.ReadBody(c.Writer, c.Request, maxApproved)
	if err != nil {
		return err
	}
	c.Request.Body = io.NopCloser(bytes.NewReader(body))
	nonce, signed, _ := strings.Cut(c.GetHeader(approvalHeader), " ")
	a, _ := s.approvals.Peek(nonce)
	var signature protocol.Signature
	if !s.approvals.Remove(nonce) || a.session != current || s.market.Now().After(a.expiry) ||
		a.ApprovalRequest != (ApprovalRequest{c.Request.Method, c.Request.URL.Path, string(body)}) ||
		signature.UnmarshalText([]byte(signed)) != nil || !protocol.SignedText(current.Wallet, a.text, signature) {
		return problem.New(http.StatusForbidden, "approval-required", "a session changes a name only with its wallet's signature on this request, in %s: see POST /v1/approvals", approvalHeader)
	}
	return nil
}
