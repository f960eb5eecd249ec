ALTER TABLE `sides` ADD `earlier` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `entries` ADD `guest` integer;--> statement-breakpoint
ALTER TABLE `weeks` ADD `winners` text;--> statement-breakpoint
-- A drawn week gets a tee sheet, with the groups that followed from its team numbers.
UPDATE `weeks` SET `terms` = json_set(`terms`, '$.lineups', json((
	SELECT json_group_array(json_object(
		'sideId', NULL,
		'division', NULL,
		'group', (`team` * json_extract(`weeks`.`terms`, '$.settings.size') + 3) / 4,
		'places', json_array()
	) ORDER BY `team`)
	FROM (SELECT DISTINCT `team` FROM `entries` WHERE `week_id` = `weeks`.`id`)
))) WHERE `terms` IS NOT NULL AND json_type(`terms`, '$.lineups') IS NULL;--> statement-breakpoint
-- A week that has been closed keeps the guests that its result shows today.
UPDATE `entries` SET `guest` = (SELECT `guest` FROM `players` WHERE `id` = `entries`.`player_id`)
WHERE `week_id` IN (SELECT `id` FROM `weeks` WHERE `state` = 'closed' OR `reopened_at` IS NOT NULL);
