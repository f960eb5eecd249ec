CREATE TABLE `fees` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`player_id` integer,
	`every` text NOT NULL,
	`amount` integer NOT NULL,
	`note` text,
	`stopped` integer DEFAULT false NOT NULL,
	`account_id` integer,
	`author` text,
	`import_id` integer,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE set null,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `fees_league` ON `fees` (`league_id`);--> statement-breakpoint
CREATE INDEX `fees_player` ON `fees` (`player_id`);--> statement-breakpoint
CREATE TABLE `games` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`name` text NOT NULL,
	`kind` text NOT NULL,
	`stake` integer NOT NULL,
	`chosen` text NOT NULL,
	`removed` integer DEFAULT false NOT NULL,
	`import_id` integer,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `games_league` ON `games` (`league_id`);--> statement-breakpoint
CREATE TABLE `claims` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`week_id` integer NOT NULL,
	`game_id` integer NOT NULL,
	`hole` integer,
	`player_id` integer,
	`message_id` integer,
	`at` real NOT NULL,
	`account_id` integer,
	`author` text,
	FOREIGN KEY (`week_id`) REFERENCES `weeks`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`game_id`) REFERENCES `games`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`message_id`) REFERENCES `score_messages`(`id`) ON UPDATE no action ON DELETE set null,
	FOREIGN KEY (`account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `claims_week` ON `claims` (`week_id`);--> statement-breakpoint
CREATE INDEX `claims_player` ON `claims` (`player_id`);--> statement-breakpoint
CREATE INDEX `claims_message` ON `claims` (`message_id`);--> statement-breakpoint
CREATE TABLE `game_choices` (
	`week_id` integer NOT NULL,
	`game_id` integer NOT NULL,
	`player_id` integer NOT NULL,
	`is_in` integer DEFAULT false NOT NULL,
	`account_id` integer,
	`author` text,
	PRIMARY KEY(`week_id`, `game_id`, `player_id`),
	FOREIGN KEY (`week_id`) REFERENCES `weeks`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`game_id`) REFERENCES `games`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `game_choices_player` ON `game_choices` (`player_id`);--> statement-breakpoint
CREATE TABLE `money_entries` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`number` integer NOT NULL,
	`date` text NOT NULL,
	`player_id` integer NOT NULL,
	`kind` text NOT NULL,
	`amount` integer NOT NULL,
	`note` text,
	`undoes_id` integer,
	`basis` text,
	`account_id` integer,
	`author` text,
	`import_id` integer,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`undoes_id`) REFERENCES `money_entries`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE set null,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `money_entries_league` ON `money_entries` (`league_id`,`number`);--> statement-breakpoint
CREATE INDEX `money_entries_player` ON `money_entries` (`player_id`);--> statement-breakpoint
CREATE INDEX `money_entries_undoes` ON `money_entries` (`undoes_id`);--> statement-breakpoint
CREATE TABLE `standing_choices` (
	`game_id` integer NOT NULL,
	`player_id` integer NOT NULL,
	`is_in` integer DEFAULT false NOT NULL,
	`account_id` integer,
	`author` text,
	PRIMARY KEY(`game_id`, `player_id`),
	FOREIGN KEY (`game_id`) REFERENCES `games`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `standing_choices_player` ON `standing_choices` (`player_id`);--> statement-breakpoint
ALTER TABLE `entries` ADD `flight` text;