CREATE TABLE `night_rules` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`date` text NOT NULL,
	`chosen` text NOT NULL,
	`import_id` integer,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `night_rules_date` ON `night_rules` (`league_id`,`date`);--> statement-breakpoint
CREATE TABLE `postponed` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`kind` text NOT NULL,
	`home_id` integer NOT NULL,
	`away_id` integer NOT NULL,
	`due` text NOT NULL,
	FOREIGN KEY (`home_id`) REFERENCES `sides`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`away_id`) REFERENCES `sides`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `postponed_home` ON `postponed` (`home_id`);--> statement-breakpoint
CREATE INDEX `postponed_away` ON `postponed` (`away_id`);--> statement-breakpoint
CREATE TABLE `points_by_hand` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`season_id` integer NOT NULL,
	`side_id` integer,
	`player_id` integer,
	`date` text NOT NULL,
	`week_id` integer,
	`points` real NOT NULL,
	`note` text,
	`account_id` integer,
	`author` text,
	FOREIGN KEY (`season_id`) REFERENCES `seasons`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`side_id`) REFERENCES `sides`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`week_id`) REFERENCES `weeks`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `points_by_hand_season` ON `points_by_hand` (`season_id`);