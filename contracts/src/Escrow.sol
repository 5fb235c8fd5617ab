// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Kind, Messages, Pact} from "./Messages.sol";
import {Notary} from "./Notary.sol";
import {PactBook} from "./PactBook.sol";
import {Schedule} from "./Schedule.sol";
import {Verifier} from "./Verifier.sol";

/// @title What both escrows need in order to judge a pact. Anyone may call any of their functions.
abstract contract Escrow is Schedule {
    Notary internal immutable NOTARY;
    Verifier internal immutable VERIFIER;
    PactBook internal immutable PACT_BOOK;

    error PactNotOpen();
    error TooEarly();
    error TooLate();

    constructor(uint32 slotSeconds, uint32 windowSeconds, Notary notary, Verifier verifier, PactBook pactBook)
        Schedule(slotSeconds, windowSeconds)
    {
        NOTARY = notary;
        VERIFIER = verifier;
        PACT_BOOK = pactBook;
    }

    /// @dev The id of an open pact of this kind whose deadline is still ahead.
    function _pending(Pact calldata pact, Kind kind) internal view returns (bytes32 id) {
        id = Messages.id(pact);
        require(pact.kind == kind && PACT_BOOK.isOpen(id), PactNotOpen());
        require(!_pastDeadline(pact.slot), TooLate());
    }
}
