// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Leases} from "./Leases.sol";
import {Messages, Pact} from "./Messages.sol";
import {Notary} from "./Notary.sol";
import {OrderBook} from "./OrderBook.sol";
import {PactBook} from "./PactBook.sol";
import {Performance} from "./Performance.sol";
import {Registry} from "./Registry.sol";
import {Vault} from "./Vault.sol";

/// @title The pact book of a market that has leases.
/// @notice A pact whose sides have a lease is locked out of its reserve and its bond, and one that a
/// balance covers is neither paid nor rolled back. Any other pact is treated as `PactBook` treats it.
contract LeasingPactBook is PactBook {
    Leases public immutable LEASES;
    address public immutable RESERVES;

    error NotCovered();

    /// @param escrows The prefetch escrow and the delivery escrow.
    constructor(
        uint32 slotSeconds,
        uint32 windowSeconds,
        Notary notary,
        Vault vault,
        Registry registry,
        OrderBook orderBook,
        Performance performance,
        address[2] memory escrows,
        Leases leases,
        address reserves
    )
        PactBook(
            slotSeconds,
            windowSeconds,
            notary,
            vault,
            registry,
            orderBook,
            performance,
            escrows[0],
            escrows[1]
        )
    {
        LEASES = leases;
        RESERVES = reserves;
    }

    /// @notice Anyone closes a pact that a balance has covered since it was registered. Nobody gains or loses.
    function dismiss(Pact calldata pact) external {
        require(LEASES.covers(Messages.id(pact)), NotCovered());
        _close(pact, 0, false, pact.deposit);
    }

    /// @notice Changes an agent's spending and a wallet's balance for the lease contracts, which the
    /// registry and the vault do not know.
    /// @param spent Counts against the agent's cap, or if negative frees it.
    /// @param locked Comes out of the wallet's balance, or if negative goes into it.
    function account(address wallet, address agent, int256 spent, int256 locked) external {
        require(msg.sender == address(LEASES) || msg.sender == RESERVES, NotTheMarket());
        // The callers have kept to the agent's cap, which is below 2^96, and to its last slot.
        if (spent > 0) REGISTRY.spend(wallet, agent, 0, uint96(uint256(spent)));
        if (spent < 0) REGISTRY.refund(wallet, agent, uint96(uint256(-spent)));
        if (locked > 0) VAULT.lock(wallet, uint256(locked));
        if (locked < 0) VAULT.release(wallet, uint256(-locked));
    }

    /// @dev If a lease's pact needed its seat, the provider could shut it out by giving that to an accomplice.
    function _beforeLock(Pact calldata pact, bytes32 id) internal override returns (bool) {
        return LEASES.draw(pact, id);
    }

    function _close(Pact calldata pact, uint96 paid, bool forfeit, uint96 returned) internal override {
        bytes32 id = Messages.id(pact);
        if (LEASES.covers(id)) (paid, forfeit, returned) = (0, false, pact.deposit);
        super._close(pact, paid, forfeit, returned);
        LEASES.putBack(pact, id, paid, returned);
    }
}
