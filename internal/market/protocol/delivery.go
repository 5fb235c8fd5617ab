package protocol

import (
	"errors"
	"fmt"

	"github.com/edgepact/edgepact/internal/content/proof"
)

// MaxGrantsPerTask bounds a claim, and so the gas that backing one on chain can take.
const MaxGrantsPerTask = 10_000

// Delivery is a grant with its latest receipt.
type Delivery struct {
	Grant   Signed[Grant]   `json:"grant"`
	Receipt Signed[Receipt] `json:"receipt"`
}

// CheckGrant checks that the task's provider made the grant for this task.
func (d SigningDomain) CheckGrant(task Pact, grant Signed[Grant]) error {
	if grant.Message.Task != task.Hash() {
		return errors.New("the grant is for another task")
	}
	if err := d.Verify(task.ProviderAgent, grant.Message, grant.Signature); err != nil {
		return fmt.Errorf("grant: %w", err)
	}
	return nil
}

// CheckReceipt checks all that the delivery escrow checks of a receipt, except for its answer.
func (d SigningDomain) CheckReceipt(task Pact, grant Grant, signed Signed[Receipt]) error {
	receipt := signed.Message
	switch {
	case receipt.Grant != grant.Hash():
		return errors.New("the receipt is for another grant")
	case receipt.Delivered > grant.MaxBytes || receipt.Requests > grant.MaxRequests:
		return errors.New("the receipt exceeds the grant's quota")
	case receipt.Late > receipt.Requests:
		return errors.New("the receipt has more late requests than requests")
	case receipt.Length == 0 || receipt.Start >= task.Size || uint64(receipt.Length) > task.Size-receipt.Start:
		return errors.New("the receipt's span is not in the catalogue")
	}
	if err := d.Verify(grant.Terminal, receipt, signed.Signature); err != nil {
		return fmt.Errorf("receipt: %w", err)
	}
	return nil
}

// CheckDelivery checks a grant and its receipt, except for the receipt's answer.
func (d SigningDomain) CheckDelivery(task Pact, delivery Delivery) error {
	if err := d.CheckGrant(task, delivery.Grant); err != nil {
		return err
	}
	return d.CheckReceipt(task, delivery.Grant.Message, delivery.Receipt)
}

// Position returns the byte of the catalogue that a checked receipt answers for.
func (d Delivery) Position() uint64 { return d.Receipt.Message.Position(d.Grant.Message.Nonce) }

// CheckAnswer checks the receipt's answer against the leaf at Position.
func (d Delivery) CheckAnswer(leaf []byte) error {
	if proof.Answer(d.Grant.Message.Nonce, leaf) != d.Receipt.Message.Answer {
		return errors.New("the receipt's answer does not match the content")
	}
	return nil
}

// Covers reports whether u can come after earlier: no count went down, and no request turned late.
func (u Usage) Covers(earlier Usage) bool {
	return u.Delivered >= earlier.Delivered && u.Late >= earlier.Late && u.Requests-u.Late >= earlier.Requests-earlier.Late
}
