CREATE TABLE `departures` (
	`league_id` integer NOT NULL,
	`digest` text NOT NULL,
	`at` integer NOT NULL,
	`standing` text NOT NULL,
	PRIMARY KEY(`league_id`, `digest`),
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `fuller_rounds` (
	`card_id` integer PRIMARY KEY NOT NULL,
	`round_id` integer NOT NULL,
	FOREIGN KEY (`card_id`) REFERENCES `rounds`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`round_id`) REFERENCES `rounds`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `fuller_rounds_round` ON `fuller_rounds` (`round_id`);--> statement-breakpoint
CREATE TABLE `record_changes` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`player_id` integer,
	`tee_id` integer,
	`round_id` integer,
	`at` integer NOT NULL,
	`account_id` integer,
	`author` text,
	`event` text NOT NULL,
	`index_before` integer,
	`index_after` integer,
	`import_id` integer,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`tee_id`) REFERENCES `tees`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`round_id`) REFERENCES `rounds`(`id`) ON UPDATE no action ON DELETE set null,
	FOREIGN KEY (`account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE set null,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `record_changes_league` ON `record_changes` (`league_id`);--> statement-breakpoint
CREATE INDEX `record_changes_player` ON `record_changes` (`player_id`);--> statement-breakpoint
CREATE INDEX `record_changes_tee` ON `record_changes` (`tee_id`);--> statement-breakpoint
CREATE INDEX `record_changes_round` ON `record_changes` (`round_id`);--> statement-breakpoint
CREATE INDEX `record_changes_account` ON `record_changes` (`account_id`);--> statement-breakpoint
CREATE INDEX `record_changes_import` ON `record_changes` (`import_id`,`league_id`);--> statement-breakpoint
CREATE TABLE `withdrawals` (
	`week_id` integer NOT NULL,
	`player_id` integer NOT NULL,
	`tee_id` integer NOT NULL,
	`figures` text NOT NULL,
	PRIMARY KEY(`week_id`, `player_id`),
	FOREIGN KEY (`week_id`) REFERENCES `weeks`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`tee_id`) REFERENCES `tees`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `withdrawals_player` ON `withdrawals` (`player_id`);--> statement-breakpoint
CREATE INDEX `withdrawals_tee` ON `withdrawals` (`tee_id`);--> statement-breakpoint
ALTER TABLE `imports` ADD `holder_id` integer;--> statement-breakpoint
CREATE INDEX `imports_staging` ON `imports` (`id`) WHERE state = 'staging';--> statement-breakpoint
ALTER TABLE `tees` ADD `earlier` text DEFAULT '[]' NOT NULL;