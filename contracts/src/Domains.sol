// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Registry, Role} from "./Registry.sol";

/// @notice What the members of a domain agree to.
/// @param pricePerGB The most that one member may charge another. The trade escrow holds them to it.
/// @param cooperativeBps The part of each member's store, in 1/10,000, that the coordinator may fill.
/// @param threshold The least popularity, in requests per 1,000 slots, of an item on a member's list.
struct DomainTerms {
    uint96 pricePerGB;
    uint16 cooperativeBps;
    uint32 threshold;
}

/// @title Collaboration: domains of neighbouring edges, each named by its coordinator's wallet.
/// @notice Terms never change, so joining is consent. It takes an invitation, and either side can end it.
contract Domains {
    uint40 private constant ACTIVE = type(uint40).max;
    uint16 private constant WHOLE = 10_000;

    Registry private immutable REGISTRY;

    mapping(address coordinator => bool) public exists;
    mapping(address coordinator => DomainTerms) public termsOf;
    mapping(address coordinator => mapping(address edge => bool)) public isInvited;
    /// @notice Zero for an edge that is in none.
    mapping(address edge => address coordinator) public domainOf;

    event Founded(address indexed coordinator, DomainTerms terms);
    event Invited(address indexed coordinator, address indexed edge, bool invited);
    event Joined(address indexed edge, address indexed coordinator);

    error NotEnrolled(address wallet);
    error DomainExists();
    error BadDomainTerms();
    error NotInvited();

    constructor(Registry registry) {
        REGISTRY = registry;
    }

    /// @notice Founds a coordinator's one domain.
    function found(address coordinator, DomainTerms calldata terms) external {
        _check(coordinator, Role.Coordinator);
        require(!exists[coordinator], DomainExists());
        require(terms.cooperativeBps <= WHOLE, BadDomainTerms());
        exists[coordinator] = true;
        termsOf[coordinator] = terms;
        emit Founded(coordinator, terms);
    }

    /// @notice Invites edges, or takes their invitations back and puts them out.
    function invite(address coordinator, address[] calldata edges, bool invited) external {
        _check(coordinator, Role.Coordinator);
        for (uint256 i = 0; i < edges.length; ++i) {
            isInvited[coordinator][edges[i]] = invited;
            emit Invited(coordinator, edges[i], invited);
            if (!invited && domainOf[edges[i]] == coordinator) _move(edges[i], address(0));
        }
    }

    /// @notice Moves an edge to a domain that has invited it, or with zero out of its own.
    function join(address edge, address coordinator) external {
        if (coordinator == address(0)) {
            REGISTRY.checkAgent(edge, msg.sender, ACTIVE);
        } else {
            _check(edge, Role.Edge);
            require(exists[coordinator] && isInvited[coordinator][edge], NotInvited());
        }
        _move(edge, coordinator);
    }

    /// @notice The most that a GB may cost between two edges.
    function priceLimit(address buyer, address seller) external view returns (uint96) {
        address domain = domainOf[seller];
        return
            domain != address(0) && domain == domainOf[buyer] ? termsOf[domain].pricePerGB : type(uint96).max;
    }

    function _move(address edge, address coordinator) private {
        domainOf[edge] = coordinator;
        emit Joined(edge, coordinator);
    }

    function _check(address wallet, Role role) private view {
        REGISTRY.checkAgent(wallet, msg.sender, ACTIVE);
        require(REGISTRY.isEnrolled(wallet, role), NotEnrolled(wallet));
    }
}
